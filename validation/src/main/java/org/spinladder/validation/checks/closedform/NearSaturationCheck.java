package org.spinladder.validation.checks.closedform;

import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;
import org.spinladder.reports.Captions;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Estimate;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.checks.RandomProblems;
import org.spinladder.validation.checks.Saturation;
import org.spinladder.validation.checks.Solver;

/** The saturated state, and one flipped spin in it, which is a plane wave on a ring. */
@Checks("Closed forms hold")
final class NearSaturationCheck {
  private static final Accuracy ACCURACY = new Accuracy(1e-10);
  private static final List<Ladder> RINGS =
      List.of(
          Ladder.ring(12, Couplings.of(1, 1, 0.6)),
          Ladder.ring(7, Couplings.of(-0.7, 0.9, -0.3)),
          Ladder.ring(3, Couplings.of(0.4, -1, 0.8)));

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("The saturated state has JΔ/4 for each bond")
  void saturated(Solver solver, Run run, Engines engines, Evidence evidence) {
    EnergyEngine engine = solver.from(engines, ACCURACY);
    for (Problem drawn : new RandomProblems(run.random("saturated")).sample(30, 1, 30)) {
      Ladder ladder = drawn.ladder();
      Problem problem = Problem.of(ladder, ladder.rungs());
      evidence
          .that("E at " + problem, problem.solvedBy(engine))
          .isCloseTo(new Saturation(ladder).energy(), Saturation.BONDS, ACCURACY.tolerance());
    }
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("One flipped spin on a ring lies at the bottom of its band")
  void bandBottom(Solver solver, Engines engines, Evidence evidence) {
    for (Ladder ring : RINGS) {
      for (Parity parity : Parity.values()) {
        Problem problem = new Problem(ring, Sector.sz(ring.rungs() - 1).with(parity));
        double bottom = new Saturation(ring).lowestMagnon(parity);
        evidence
            .that("E at " + problem, problem.solvedBy(solver.from(engines, ACCURACY)))
            .isCloseTo(bottom, Saturation.MAGNON, ACCURACY.tolerance());
      }
    }
  }

  @Test
  @DisplayName("One flipped spin has the band J1 cos k + J2 cos 2k: ED")
  void band(Engines engines, Evidence evidence) {
    for (Ladder ring : RINGS) {
      for (Parity parity : Parity.values()) {
        for (int k = 0; k < ring.rungs(); k++) {
          Problem problem =
              new Problem(ring, Sector.sz(ring.rungs() - 1).with(parity).withMomentum(k));
          evidence
              .that("E at " + problem, problem.solvedBy(engines.exact(ACCURACY.asked())))
              .isCloseTo(
                  new Saturation(ring).magnon(parity, k), Saturation.MAGNON, ACCURACY.tolerance());
        }
      }
    }
  }

  /** The band's minimum, at cos k = −J1/(4J2) or at π, is one of the momenta of twelve rungs. */
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @DisplayName("The saturation field has its two forms, on either side of J2 = J1/4")
  void saturationField(Solver solver, Engines engines, Evidence evidence) {
    EnergyEngine engine = solver.from(engines, ACCURACY);
    double jperp = 1.3;
    double j1 = 0.8;
    for (double j2 : new double[] {0, 0.15, j1 / 4, j1 / Math.sqrt(12), j1 / 2}) {
      Ladder ring = Ladder.ring(12, Couplings.of(jperp, j1, j2));
      Estimate field =
          Problem.of(ring, 12).solvedBy(engine).minus(Problem.of(ring, 11).solvedBy(engine));
      boolean weak = j2 <= j1 / 4;
      evidence
          .that("E(N) − E(N − 1) at " + Captions.of(ring), field)
          .isCloseTo(
              weak ? jperp + 2 * j1 : jperp + j1 + 2 * j2 + j1 * j1 / (8 * j2),
              weak ? "J⊥ + 2J1" : "J⊥ + J1 + 2J2 + J1²/(8J2)",
              ACCURACY.toleranceOf(2));
    }
  }
}
