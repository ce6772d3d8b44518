package org.spinladder.validation.checks.landmarks;

import java.util.List;
import org.spinladder.model.Couplings;
import org.spinladder.model.Progress;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.gap.Task;
import org.spinladder.phasediagram.gap.TaskEngine;
import org.spinladder.reports.Table;
import org.spinladder.validation.checks.SingleLeg;

/** Plateau gaps by the route of {@code ladder gap}, with the sectors one after the other. */
final class Widths {
  static final Fraction THIRD = new Fraction(1, 3);
  static final Fraction HALF = new Fraction(1, 2);
  static final Fraction TWO_THIRDS = new Fraction(2, 3);
  static final List<Fraction> FRACTIONS = List.of(THIRD, HALF, TWO_THIRDS);

  private static final int CAP = 200;

  /** A fiftieth of a step of the longest leg. */
  private static final double LEG_TOLERANCE = 3e-4;

  /** In units of J∥: a fiftieth of a step of the curve at N = 144. */
  private static final double STEP_TOLERANCE = 6e-4;

  private Widths() {}

  /** At strong rungs, on the lengths of the tier, well enough to resolve the steps of the curve. */
  static PlateauGap at(Lab lab, Point point, Fraction fraction) {
    return ofLadder(lab, point.couplings(), fraction, lab.lengths(), STEP_TOLERANCE * point.legs());
  }

  /** On open ladders, with each energy to a tolerance. */
  private static PlateauGap ofLadder(
      Lab lab, Couplings couplings, Fraction fraction, List<Integer> rungs, double tolerance) {
    GapPlan plan = new GapPlan(couplings, false, fraction, rungs);
    return solve(
        plan,
        (task, progress) ->
            lab.solves.energy(
                task.ladder(), Sector.sz(task.sz()), setting(lab, plan, task, tolerance)));
  }

  /** The same for 1/3, 1/2 and 2/3, on the lengths of the tier. */
  static List<PlateauGap> ofAllThree(Lab lab, Couplings couplings, double tolerance) {
    return FRACTIONS.parallelStream()
        .map(fraction -> ofLadder(lab, couplings, fraction, lab.lengths(), tolerance))
        .toList();
  }

  /** At J⊥ = 0, where the ladder has the plateaux of one leg, which is far cheaper. */
  static PlateauGap ofLeg(Lab lab, double beta, Fraction fraction) {
    // A leg at the share f of saturation has (1 + f)/2 of its spins up.
    Fraction up =
        new Fraction(fraction.denominator() + fraction.numerator(), 2 * fraction.denominator());
    GapPlan plan = new GapPlan(new Point(0.5, beta).couplings(), false, up, List.of(48, 96, 144));
    return solve(
        plan,
        (task, progress) ->
            lab.solves.energy(
                "a leg of %s, %s spins up".formatted(task.ladder(), task.sz()),
                setting(lab, plan, task, LEG_TOLERANCE),
                vmps -> vmps.solve(SingleLeg.of(task.ladder()), task.sz())));
  }

  /** Such as {@code 0.018 ± 0.004 (open)}. */
  static String describe(PlateauGap plateau) {
    String remedy = plateau.verdict() == PlateauVerdict.UNRESOLVED ? ": " + plateau.reason() : "";
    return Numbers.of(plateau.width()) + " (" + plateau.verdict() + remedy + ")";
  }

  /** A row for each plateau. */
  static Table table(String title, List<PlateauGap> plateaux) {
    Table table = Table.of(title, "M/N", "second difference", "width", "verdict");
    for (PlateauGap plateau : plateaux) {
      table =
          table.row(
              plateau.plan().fraction(),
              Numbers.of(plateau.gap().limit()),
              Numbers.of(plateau.width()),
              Numbers.mark(plateau.verdict(), plateau.converged()));
    }
    return table;
  }

  /**
   * A wrong pattern shows as a kink in E(M), which is checked again. On the plateau itself it only
   * makes the kink that is there smaller, so that sector gets all starts at once.
   */
  private static Solves.Setting setting(Lab lab, GapPlan plan, Task task, double tolerance) {
    boolean flank = task.sz() != plan.fraction().sz(task.ladder().rungs());
    int cap = lab.solves.to(tolerance, CAP).cap();
    return new Solves.Setting(tolerance, cap, task.start(), flank && task.start() == 0);
  }

  private static PlateauGap solve(GapPlan plan, TaskEngine engine) {
    return new GapSolver(engine, 1, Progress.SILENT).solve(plan);
  }
}
