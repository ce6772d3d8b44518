package org.spinladder.phasediagram;

import java.util.Arrays;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;

/** Curves made from given energies. The couplings of their ladder play no part. */
final class Staircases {
  private Staircases() {}

  static Ladder ladder(int rungs) {
    return Ladder.open(rungs, Couplings.of(1, 1, 0));
  }

  static MagnetizationCurve exact(double... energies) {
    return withError(0, energies);
  }

  static MagnetizationCurve withError(double error, double... energies) {
    return MagnetizationCurve.of(
        ladder(energies.length - 1),
        Arrays.stream(energies).mapToObj(energy -> Energy.of(energy, error, true)).toList());
  }

  /** E(M) that leaves M = 0 at field 1, and whose steps M = 1 to N − 1 have these widths. */
  static double[] energiesOfWidths(double... widths) {
    double[] energies = new double[widths.length + 2];
    double field = 1;
    for (int sz = 1; sz < energies.length; sz++) {
      energies[sz] = energies[sz - 1] + field;
      field += sz <= widths.length ? widths[sz - 1] : 0;
    }
    return energies;
  }
}
