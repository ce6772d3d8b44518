package org.spinladder.validation.checks.properties;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Estimate;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.checks.Solver;

/** Changes to a problem whose effect on the energy is known. Each is tried on both engines. */
@Checks("Laws hold on random ladders")
final class SymmetryCheck {
  private static final int TRIES = 25;
  private static final Accuracy ACCURACY = new Accuracy(1e-9);

  @Property(tries = TRIES)
  @Label("Scaling every coupling, by 1e-9 to 1e9, scales the energy")
  void scaling(
      @ForAll(supplier = AnyProblem.class) Problem problem,
      @ForAll @IntRange(min = -9, max = 9) int decades,
      Engines engines,
      Evidence evidence) {
    double factor = Math.pow(10, decades);
    Ladder ladder = problem.ladder();
    Problem scaled =
        new Problem(
            new Ladder(ladder.rungs(), ladder.couplings().times(factor), ladder.periodic()),
            problem.sector());
    for (Solver solver : Solver.values()) {
      Estimate energy =
          scaled.solvedBy(solver.from(engines, new Accuracy(factor * ACCURACY.asked())));
      evidence
          .that("%s: E/1e%s at %s".formatted(solver, decades, scaled), energy.times(1 / factor))
          .isCloseTo(
              problem.solvedBy(solver.from(engines, ACCURACY)),
              "the unscaled ladder",
              ACCURACY.toleranceOf(2));
    }
  }

  /** Flipping every spin commutes with the leg swap, so the parity stays. */
  @Property(tries = TRIES)
  @Label("M and −M have the same energy")
  void spinFlip(
      @ForAll(supplier = AnyProblem.class) Problem problem, Engines engines, Evidence evidence) {
    Sector sector = problem.sector();
    Sector flipped = new Sector(-sector.sz(), sector.parity(), sector.momentum());
    same(problem, new Problem(problem.ladder(), flipped), "the sector −M", engines, evidence);
  }

  /** The swap of the two spins on every other rung turns legs into diagonals. */
  @Property(tries = TRIES)
  @Label("Exchanging J1 and J× keeps the energy of an open ladder")
  void legsAndDiagonals(
      @ForAll(supplier = AnyProblem.class) Problem problem, Engines engines, Evidence evidence) {
    int rungs = problem.ladder().rungs();
    Couplings j = problem.ladder().couplings();
    Couplings swapped = new Couplings(j.jperp(), j.jcross(), j.j2(), j.j1(), j.delta());
    same(
        new Problem(Ladder.open(rungs, j), problem.sector()),
        new Problem(Ladder.open(rungs, swapped), problem.sector()),
        "J1 and J× exchanged",
        engines,
        evidence);
  }

  /** S⁻ takes each level of M + 1 into the sector M. */
  @Property(tries = TRIES)
  @Label("At Δ = 1 the energy does not fall as |M| rises")
  void multiplets(
      @ForAll(supplier = AnyProblem.class) Problem problem, Engines engines, Evidence evidence) {
    Ladder drawn = problem.ladder();
    Ladder ladder = new Ladder(drawn.rungs(), drawn.couplings().withDelta(1), drawn.periodic());
    int sz = Math.abs(problem.sector().sz());
    Problem lower = Problem.of(ladder, sz);
    for (Solver solver : Solver.values()) {
      EnergyEngine engine = solver.from(engines, ACCURACY);
      Estimate step = Problem.of(ladder, sz + 1).solvedBy(engine).minus(lower.solvedBy(engine));
      evidence
          .that(solver + ": E(M + 1) − E(M) at " + lower, step)
          .isAtLeast(0, "spin rotation symmetry", ACCURACY.toleranceOf(2));
    }
  }

  /** The two runs start from other seeds, so that they cannot agree by repeating one mistake. */
  private static void same(
      Problem problem, Problem image, String source, Engines engines, Evidence evidence) {
    for (Solver solver : Solver.values()) {
      evidence
          .that(solver + ": E at " + problem, problem.solvedBy(solver.from(engines, ACCURACY)))
          .isCloseTo(
              image.solvedBy(solver.from(engines.reseeded(1), ACCURACY)),
              source,
              ACCURACY.toleranceOf(2));
    }
  }
}
