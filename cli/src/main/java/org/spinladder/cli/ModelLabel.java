package org.spinladder.cli;

import java.util.OptionalInt;
import org.spinladder.model.Couplings;

/** How results name a Hamiltonian, whatever the length of its ladder. */
record ModelLabel(Couplings j, OptionalInt effectiveOrder) {
  /** The caption of the ladder, and what is solved in its place. */
  String caption(String ladder) {
    return effectiveOrder.isPresent()
        ? ladder + ", effective chain of order " + effectiveOrder.getAsInt()
        : ladder;
  }

  String caveat() {
    return effectiveOrder.isPresent()
        ? "  (of the solver alone: orders above " + effectiveOrder.getAsInt() + " are left out)"
        : "";
  }

  Json json(Object rungs, boolean periodic) {
    return new Json()
        .with("rungs", rungs)
        .with("jperp", j.jperp())
        .with("j1", j.j1())
        .with("j2", j.j2())
        .with("jcross", j.jcross())
        .with("delta", j.delta())
        .with("periodic", periodic)
        .with("effective", effectiveOrder);
  }

  String directoryName(String prefix) {
    return prefix
        + ("_" + Digits.brief(j.jperp()) + "_" + Digits.brief(j.j1()) + "_" + Digits.brief(j.j2()))
        + (j.jcross() == 0 ? "" : "_jcross" + Digits.brief(j.jcross()))
        + (j.delta() == 1 ? "" : "_delta" + Digits.brief(j.delta()))
        + (effectiveOrder.isPresent() ? "_effective" + effectiveOrder.getAsInt() : "");
  }
}
