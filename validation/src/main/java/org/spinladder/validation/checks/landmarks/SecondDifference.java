package org.spinladder.validation.checks.landmarks;

import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.validation.checks.Accuracy;

/**
 * The paper's gap E(M + 1) + E(M − 1) − 2 E(M) on one ladder with strong rungs.
 *
 * @param converged whether all three energies reached their tolerance
 */
record SecondDifference(Estimate gap, boolean converged) {
  static SecondDifference of(EnergyEngine engine, Ladder ladder, int sz) {
    double gap = 0;
    double error = 0;
    boolean converged = true;
    for (int m = sz - 1; m <= sz + 1; m++) {
      Energy level = engine.solve(ladder, Model.sector(ladder, m));
      double weight = m == sz ? -2 : 1;
      gap += weight * level.energy();
      error += Math.abs(weight) * level.error() * (level.converged() ? 1 : Accuracy.MARGIN);
      converged &= level.converged();
    }
    return new SecondDifference(new Estimate(gap, error), converged);
  }
}
