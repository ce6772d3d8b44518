package org.spinladder.validation.checks.ed;

import static org.assertj.core.api.Assertions.catchThrowable;
import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinladder.exactdiag.Level;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.checks.Problem;

/** Inputs of the kinds on which Lanczos codes break down, lose levels or invent them. */
@Checks("Exact diagonalization solves the hard cases")
final class HardCasesCheck {
  private static final double ASKED = 1e-11;
  private static final String EXACT = "closed form";
  private static final String SCIPY = "exact diagonalization with SciPy";

  record Hard(String kind, Problem problem, int asked, String source, List<Double> levels) {
    static Hard of(String kind, Problem problem, String source, Double... levels) {
      return new Hard(kind, problem, levels.length, source, List.of(levels));
    }

    @Override
    public String toString() {
      return kind;
    }
  }

  static Stream<Hard> cases() {
    Problem fourfold = Problem.of(Ladder.ring(6, Couplings.of(0, 1, 0.5)), 0);
    Problem shortRing = Problem.of(Ladder.ring(4, Couplings.of(1, 1, 0.5)), 0);
    Problem twoRungs = Problem.of(Ladder.ring(2, Couplings.of(1, 1, 0).withJcross(1)), 0);
    Problem longest = Problem.of(Ladder.ring(62, Couplings.of(1, 1, 0)), 61);
    return Stream.of(
        Hard.of("only long bonds", open(4, 0, 0, 1, 0), EXACT, -3.0),
        Hard.of("decoupled legs", open(4, 0, 1, 0, 0), EXACT, -1.5 - Math.sqrt(3)),
        Hard.of("weak legs at M = 2", open(6, 1, 0.1, 0.06, 2), SCIPY, -2.620292047578),
        Hard.of("weak legs at M = 4", open(6, 1, 0.1, 0.06, 4), SCIPY, -0.499479536579),
        Hard.of("a Krylov space that ends early", open(6, 1, 0, 0, 0), EXACT, -4.5),
        Hard.of("a fourfold level", fourfold, SCIPY, -4.5, -4.5, -4.5, -4.5, -4.0),
        new Hard(
            "more levels than exist",
            open(2, 1, 1, 0, 0),
            10,
            EXACT,
            List.of(-2.0, -1.0, 0.0, 0.0, 0.0, 1.0)),
        Hard.of("a tiny sector", open(6, 1, 1, 0.6, 5), SCIPY, 2.022727928516, 2.164110105646),
        Hard.of("a sector of one state", open(6, 1, 1, 0.6, 6), EXACT, 5.2),
        Hard.of("more than 32 spins", open(17, 1, 1, 0.6, 16), SCIPY, 13.374844785200),
        Hard.of("60 spins near saturation", open(30, 0, 1, 0, 28), EXACT, twoMagnons()),
        // One flipped spin lies J⊥ + 2J1 below the saturated state, which has J/4 for each bond.
        Hard.of("the longest ring, of 124 spins", longest, EXACT, 3 * 62 / 4.0 - 3),
        Hard.of("all couplings zero", open(6, 0, 0, 0, 0), EXACT, 0.0),
        Hard.of("a large coupling", open(4, 100, 0, 0, 0), EXACT, -300.0, -200.0),
        Hard.of("a plain ladder", open(8, 1, 1, 0, 0), SCIPY, -8.915471123556),
        Hard.of("a short ring with doubled bonds", shortRing, SCIPY, -4.279452315769),
        // Two triplets, at J⊥/4 each, form a singlet under their doubled bond: −2 × 2J1.
        Hard.of("a ring of two rungs with doubled diagonals", twoRungs, EXACT, -3.5),
        // A triplet hops by J1/2 among singlets; the second order, J1², is below rounding.
        Hard.of(
            "levels 1e-8 apart",
            open(5, 1, 1e-8, 0, 1),
            "first order in J1",
            band(1),
            band(2),
            band(3),
            band(4),
            band(5)));
  }

  /** Each open leg holds one magnon of the lowest energy, −1 − cos(π/N). */
  private static double twoMagnons() {
    return 2 * (29 / 4.0 - 1 - Math.cos(Math.PI / 30));
  }

  private static double band(int mode) {
    return -2.75 - 1e-8 * Math.cos(Math.PI * mode / 6);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  @DisplayName("Every seed gives the known levels")
  void knownLevels(Hard hard, Run run, Engines engines, Evidence evidence) {
    Problem problem = hard.problem();
    evidence.parameter("problem", problem);
    for (int attempt = 0; attempt < run.size(3, 30); attempt++) {
      List<Level> levels =
          engines
              .reseeded(attempt)
              .exact(ASKED)
              .levels(problem.ladder(), problem.sector(), hard.asked());
      String seed = " from seed " + (run.seed() + attempt);
      evidence.equal("number of levels" + seed, levels.size(), hard.levels().size(), hard.source());
      for (int i = 0; i < Math.min(levels.size(), hard.levels().size()); i++) {
        evidence
            .that("level " + (i + 1) + seed, levels.get(i))
            .isCloseTo(
                hard.levels().get(i),
                hard.source(),
                within(ASKED, "the accuracy asked").plus(1e-12, "the last digit of the value"));
      }
    }
  }

  @Test
  @DisplayName("An empty sector is refused with its cause, and a huge one with the memory it needs")
  void refusals(Engines engines, Evidence evidence) {
    Ladder six = Ladder.open(6, Couplings.of(1, 1, 0.6));
    refused(Problem.of(six, 7), "is empty", engines, evidence);
    refused(new Problem(six, Sector.sz(6).odd()), "is empty", engines, evidence);
    refused(open(24, 1, 1, 0.6, 0), "TB of memory", engines, evidence);
  }

  private static void refused(Problem problem, String cause, Engines engines, Evidence evidence) {
    Throwable thrown =
        catchThrowable(() -> engines.exact(ASKED).solve(problem.ladder(), problem.sector()));
    String expected = "refused with '" + cause + "'";
    boolean named = thrown instanceof RefusedException && thrown.toString().contains(cause);
    evidence.equal(
        problem.toString(), named ? expected : "ended with " + thrown, expected, "counting states");
  }

  private static Problem open(int rungs, double jperp, double j1, double j2, int sz) {
    return Problem.of(Ladder.open(rungs, Couplings.of(jperp, j1, j2)), sz);
  }
}
