package org.spinladder.cli.output;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.units.LabUnits;
import org.spinladder.reports.Captions;

/**
 * How results name what was solved.
 *
 * @param rungs the lengths; none for the infinite ladder
 * @param series whether the lengths are extrapolated, so that no single one names the result
 * @param angles {@code alpha} and {@code beta} as they were typed, if they were
 */
public record ModelLabel(
    Couplings couplings,
    List<Integer> rungs,
    boolean series,
    boolean periodic,
    OptionalInt effectiveOrder,
    Map<String, String> angles,
    Optional<LabUnits> units) {
  /** Such as {@code open N = 48, J⊥ = 1, J1 = 0.1, J2 = 0.06}: short enough for a figure. */
  public String caption() {
    String ladder =
        rungs.isEmpty()
            ? Captions.ofInfinite(couplings)
            : Captions.of(new Ladder(Collections.max(rungs), couplings, periodic));
    return (series ? ladder.replaceFirst(" N = \\d+", periodic ? "s" : " ends") : ladder)
        + (effectiveOrder.isPresent()
            ? ", effective chain of order " + effectiveOrder.getAsInt()
            : "")
        + units.map(Captions::unitsOf).orElse("");
  }

  /** This model at other couplings. */
  ModelLabel at(Couplings other) {
    return new ModelLabel(other, rungs, series, periodic, effectiveOrder, angles, units);
  }

  /** What an error leaves out, to stand beside it. */
  String caveat() {
    return effectiveOrder.isPresent()
        ? "  (of the solver alone: orders above " + effectiveOrder.getAsInt() + " are left out)"
        : "";
  }

  /** The flags that ask for it. */
  public Json json() {
    return new Json()
        .with(
            "rungs",
            series ? rungs.stream().sorted().toList() : rungs.isEmpty() ? "inf" : rungs.get(0))
        .with("jperp", couplings.jperp())
        .with("j1", couplings.j1())
        .with("j2", couplings.j2())
        .with("jcross", couplings.jcross())
        .with("delta", couplings.delta())
        .with("periodic", periodic)
        .with("effective", effectiveOrder)
        .withAll(angles);
  }

  /** A directory's name, so that the results of one model do not replace those of another. */
  public String directoryName() {
    return (rungs.isEmpty() ? "inf" : (periodic ? "ring" : "open") + Collections.max(rungs))
        + Stream.of(couplings.jperp(), couplings.j1(), couplings.j2())
            .map(j -> "_" + Digits.brief(j))
            .collect(joining())
        + (couplings.jcross() == 0 ? "" : "_jcross" + Digits.brief(couplings.jcross()))
        + (couplings.delta() == 1 ? "" : "_delta" + Digits.brief(couplings.delta()))
        + (effectiveOrder.isPresent() ? "_effective" + effectiveOrder.getAsInt() : "");
  }

  /** The caption, with the angles as they were typed. */
  @Override
  public String toString() {
    return angles.isEmpty()
        ? caption()
        : angles.entrySet().stream()
            .map(angle -> angle.getKey() + " = " + angle.getValue())
            .collect(joining(", ", caption() + " (", ")"));
  }
}
