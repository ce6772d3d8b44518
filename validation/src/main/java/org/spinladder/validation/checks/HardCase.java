package org.spinladder.validation.checks;

import java.util.stream.Stream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

/** An input of a kind that breaks other solvers, with its energy to twelve decimals. */
public record HardCase(String kind, Problem problem, double energy, String source) {
  private static final String EXACT = "closed form";
  private static final String SCIPY = "exact diagonalization with SciPy";

  /** One of each kind. */
  public static Stream<HardCase> all() {
    Problem shortRing = Problem.of(Ladder.ring(4, Couplings.of(1, 1, 0.5)), 0);
    return Stream.of(
        new HardCase("only long bonds", open(4, 0, 0, 1, 0), -3, EXACT),
        new HardCase("decoupled legs", open(4, 0, 1, 0, 0), -1.5 - Math.sqrt(3), EXACT),
        new HardCase("weak legs at M = 2", open(6, 1, 0.1, 0.06, 2), -2.620292047578, SCIPY),
        new HardCase("weak legs at M = 4", open(6, 1, 0.1, 0.06, 4), -0.499479536579, SCIPY),
        new HardCase("a start that is an eigenvector", open(6, 1, 0, 0, 0), -4.5, EXACT),
        new HardCase("a tiny sector", open(6, 1, 1, 0.6, 5), 2.022727928516, SCIPY),
        new HardCase("a sector of one state", open(6, 1, 1, 0.6, 6), 5.2, EXACT),
        new HardCase("more than 32 spins", open(17, 1, 1, 0.6, 16), 13.374844785200, SCIPY),
        new HardCase("all couplings zero", open(6, 0, 0, 0, 0), 0, EXACT),
        new HardCase("a large coupling", open(4, 100, 0, 0, 0), -300, EXACT),
        new HardCase("a small coupling", open(4, 1e-6, 0, 0, 0), -3e-6, EXACT),
        new HardCase("a short ring with doubled bonds", shortRing, -4.279452315769, SCIPY),
        new HardCase(
            "a ferromagnet with one domain wall",
            Problem.of(Ladder.open(10, new Couplings(-0.88, 0.15, 0, -0.73, 1.66)), -2),
            -7.132763327871,
            "exact diagonalization"),
        new HardCase(
            "a fourfold ground state",
            Problem.of(Ladder.ring(6, Couplings.of(0, 1, 0.5)), 0),
            -4.5,
            EXACT));
  }

  @Override
  public String toString() {
    return kind;
  }

  private static Problem open(int rungs, double jperp, double j1, double j2, int sz) {
    return Problem.of(Ladder.open(rungs, Couplings.of(jperp, j1, j2)), sz);
  }
}
