package org.spinladder.cli;

import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.RefusedException;
import org.spinladder.model.units.EnergyUnit;
import org.spinladder.model.units.LabUnits;
import picocli.CommandLine.Option;

/** The flags that put fields into a laboratory's units. */
final class UnitOptions {
  private static final double FREE_SPIN = 2;

  @Option(
      names = "--unit",
      paramLabel = "u",
      order = 34,
      completionCandidates = Symbols.class,
      description =
          "K or meV: the unit of the couplings, energies and tolerance. Fields are then in tesla.")
  @Nullable String unit;

  @Option(
      names = {"--g", "--g-factor"},
      paramLabel = "g",
      order = 35,
      description = "With --unit, the g-factor along the field (default 2).")
  @Nullable Double g;

  Optional<LabUnits> units() {
    if (unit == null && g != null) {
      throw new RefusedException("--g needs --unit K or --unit meV, the unit of the couplings.");
    }
    return Optional.ofNullable(unit)
        .map(name -> new LabUnits(EnergyUnit.parse(name), g == null ? FREE_SPIN : g));
  }

  /** What the units add to the name of a directory. */
  static String suffix(Optional<LabUnits> units) {
    return units.map(lab -> "_" + lab.energy() + "_g" + Digits.brief(lab.g())).orElse("");
  }

  /** The units as a result names them. */
  static Json json(LabUnits units) {
    return new Json().with("energy", units.energy()).with("field", "T").with("g", units.g());
  }

  /** What the shell offers. */
  static final class Symbols implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(EnergyUnit.values()).map(EnergyUnit::toString).iterator();
    }
  }
}
