package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.checks.landmarks.Landmark.HALF;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.runner.Runner;
import org.spinladder.validation.Checks;

/** Computes L3: single flips against pairs above the 1/2 plateau, and the paper's formula. */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class NegativeGapCheck {
  /** Twice as many states take ten times as long, and leave the gap of a flip much the same. */
  private static final int CAP = 60;

  /** Out of reach, so that the cap is used to the full. */
  private static final double UNREACHED = 1e-9;

  /** In units of J∥: a seventieth of the smallest second difference that is expected, J∥/N. */
  private static final double TOLERANCE = 3e-4;

  @Test
  @DisplayName("L3: single flips and pairs of them, above the 1/2 plateau")
  void beyondThePlateau(LandmarkContext context) {
    context.judge(Landmark.L3, "whether a state is skipped", () -> compute(context));
  }

  private static NegativeGap compute(LandmarkContext context) {
    Solves solves = context.solves;
    context.evidence.equal(
        "flips bind on legs with J1 = −1.5 J2",
        flips(solves, new Point(0.5, 1 - Math.atan(1 / 1.5) / Math.PI), CAP / 2).paired(),
        true,
        "a ferromagnetic J1 attracts two flips");
    List<NegativeGap.Probe> probes = new ArrayList<>();
    for (double beta : List.of(0.38, 0.42)) {
      Point point = new Point(NegativeGap.FORMULA_AT.alpha(), beta);
      Width width = solves.width(point, HALF, Width.VERDICT_ONLY);
      probes.add(new NegativeGap.Probe(beta, width, flips(solves, point, CAP)));
    }
    return new NegativeGap(
        probes, formula(solves, List.of(24, 36, 48)), formula(solves, List.of(22, 34, 46)));
  }

  private static FlipGaps flips(Solves solves, Point point, int cap) {
    Runner runner = solves.to(UNREACHED).maxBondDimension(cap);
    return solves.kept(
        "flips at %s with %s states".formatted(point.couplings(), cap),
        FlipGaps.class,
        () -> FlipGaps.of(solves.of(runner.energy(point.couplings(), HALF)), point.legs()));
  }

  private static SecondDifferences formula(Solves solves, List<Integer> lengths) {
    return SecondDifferences.of(solves, NegativeGap.FORMULA_AT, HALF, lengths, TOLERANCE);
  }
}
