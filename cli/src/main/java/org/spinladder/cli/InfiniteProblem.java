package org.spinladder.cli;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.Couplings;
import org.spinladder.model.infinite.InfiniteLadder;
import org.spinladder.model.infinite.InfiniteSystem;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.reports.Captions;

/** What a command solves with {@code --rungs inf}: the ladder itself, or its effective chain. */
record InfiniteProblem(Couplings couplings, OptionalInt effectiveOrder, InfiniteSystem system) {
  /** The ladder, or its effective chain if an order is given. */
  static InfiniteProblem of(Couplings couplings, @Nullable Integer order) {
    return order == null
        ? new InfiniteProblem(couplings, OptionalInt.empty(), new InfiniteLadder(couplings))
        : new InfiniteProblem(
            couplings,
            OptionalInt.of(order),
            EffectiveHamiltonian.toOrder(order).infiniteChain(couplings));
  }

  /** Such as {@code infinite ladder, J⊥ = 1, J1 = 0.1, J2 = 0.06}. */
  String caption() {
    return label().caption(Captions.ofInfinite(couplings));
  }

  /** What an error leaves out, to stand beside it. */
  String caveat() {
    return label().caveat();
  }

  /** The flags that ask for it. */
  Json json() {
    return label().json("inf", false);
  }

  /** A directory's name, so that the results of one model do not replace those of another. */
  String directoryName() {
    return label().directoryName("inf");
  }

  private ModelLabel label() {
    return new ModelLabel(couplings, effectiveOrder);
  }
}
