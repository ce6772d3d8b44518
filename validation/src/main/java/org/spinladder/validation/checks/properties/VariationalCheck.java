package org.spinladder.validation.checks.properties;

import static org.spinladder.validation.Tolerance.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Estimate;
import org.spinladder.validation.checks.Problem;

/** What holds for VMPS even when its bond cap keeps it from converging. */
@Checks("Laws hold on random ladders")
final class VariationalCheck {
  private static final int TRIES = 25;
  private static final Accuracy ACCURACY = new Accuracy(1e-9);

  @Property(tries = 2 * TRIES)
  @Label("At any bond cap the energy of VMPS is an upper bound")
  void upperBound(
      @ForAll(supplier = AnyProblem.class) Problem problem,
      @ForAll @IntRange(min = 1, max = 40) int cap,
      Engines engines,
      Evidence evidence) {
    Estimate exact = problem.solvedBy(engines.exact(Accuracy.REFERENCE.asked()));
    evidence
        .that("E at bond cap " + cap + ", " + problem, capped(problem, cap, engines))
        .isAtLeast(exact.energy(), "ED", within(Accuracy.REFERENCE.asked(), "the accuracy of ED"));
  }

  @Property(tries = TRIES)
  @Label("The energy of VMPS falls as the bond cap doubles")
  void risingCap(
      @ForAll(supplier = AnyProblem.class) Problem problem, Engines engines, Evidence evidence) {
    double before = capped(problem, 4, engines);
    for (int cap = 8; cap <= 64; cap *= 2) {
      double energy = capped(problem, cap, engines);
      evidence
          .that("E at bond cap " + cap + ", " + problem, energy)
          .isAtMost(before, "half that cap", ACCURACY.tolerance());
      before = energy;
    }
  }

  @Property(tries = TRIES)
  @Label("The same seed gives the same result, to the last bit")
  void repeatable(
      @ForAll(supplier = AnyProblem.class) Problem problem, Engines engines, Evidence evidence) {
    evidence.equal(
        "E at bond cap 12, " + problem,
        capped(problem, 12, engines),
        capped(problem, 12, engines),
        "a second run");
  }

  private static double capped(Problem problem, int cap, Engines engines) {
    return problem.solvedBy(engines.vmps(ACCURACY.asked()).maxBondDimension(cap)).energy();
  }
}
