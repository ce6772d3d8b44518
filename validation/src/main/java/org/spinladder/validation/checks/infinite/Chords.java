package org.spinladder.validation.checks.infinite;

import org.spinladder.model.Energy;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.reports.Decimals;
import org.spinladder.validation.Evidence;

/**
 * An edge of a plateau from ground states alone. A cell of L rungs with one domain wall more than
 * the plateau has a magnetization x nearby, and the slope of the chord to e(x) lies outside the
 * edge, by the kinetic energy of dilute walls, which falls as 1/L².
 *
 * @param plateau the state at the plateau
 * @param shorter the state with a wall in each of its cells
 * @param longer the same with a longer cell
 */
record Chords(UniformState plateau, UniformState shorter, UniformState longer) {
  static Chords of(UniformState plateau, String shorter, String longer, InfiniteEngine engine) {
    return new Chords(
        plateau,
        engine.solve(plateau.system(), Filling.parse(shorter)),
        engine.solve(plateau.system(), Filling.parse(longer)));
  }

  /** The slope to the longer cell, which is the sharper bound. */
  Energy bound() {
    return slope(longer);
  }

  /** Expects an edge inside the bound, and at the limit of the two chords. */
  void expect(Edge edge, InfiniteGap gap, Evidence evidence) {
    Energy near = bound();
    Energy far = slope(shorter);
    double ratio = (double) longer.filling().denominator() / shorter.filling().denominator();
    double weight = 1 / (ratio * ratio - 1);
    double step = weight * (near.energy() - far.energy());
    String cells = "the chords to %s and %s".formatted(shorter.filling(), longer.filling());
    evidence.parameter(cells, Decimals.of(far.energy()) + " and " + Decimals.of(near.energy()));
    evidence
        .that(edge + " beyond the chord", edge.sign * (edge.of(gap).energy() - near.energy()))
        .isAtMost(
            0,
            "the variational bound from " + longer.filling(),
            edge.ownError(gap).plus(plateau.error() / distance(longer), "that of the plateau"));
    evidence
        .that(edge.toString(), edge.of(gap))
        .isCloseTo(
            Energy.of(near.energy() + step, 0, near.converged() && far.converged()),
            cells + ", extrapolated in 1/L²",
            edge.ownError(gap)
                .plus((1 + weight) * near.error() + weight * far.error(), "those of the chords")
                .plus(Math.abs(step) / 2, "half the extrapolation for the size of a wall"));
  }

  /** A stationary state is variational, however far its cap leaves it from its tolerance. */
  private Energy slope(UniformState to) {
    return Energy.of(
        (to.energy() - plateau.energy()) / (to.filling().value() - plateau.filling().value()),
        (to.error() + plateau.error()) / distance(to),
        to.stationary() && plateau.stationary());
  }

  private double distance(UniformState to) {
    return Math.abs(to.filling().value() - plateau.filling().value());
  }
}
