package org.spinladder.validation.checks.landmarks;

import java.util.List;
import org.spinladder.model.Couplings;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.reports.Table;

/** Plateau gaps as {@code ladder gap} finds them, with the narrow search on their flanks. */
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
  static PlateauGap at(LandmarkContext context, Point point, Fraction fraction) {
    return ofLadder(
        context, point.couplings(), fraction, context.lengths(), STEP_TOLERANCE * point.legs());
  }

  /** On open ladders, with each energy to a tolerance. */
  private static PlateauGap ofLadder(
      LandmarkContext context,
      Couplings couplings,
      Fraction fraction,
      List<Integer> rungs,
      double tolerance) {
    GapPlan plan = new GapPlan(couplings, false, fraction, rungs);
    return context.solves.of(context.solves.vmps(tolerance, CAP).narrowSearch().gap(plan));
  }

  /** The same for 1/3, 1/2 and 2/3, on the lengths of the tier. */
  static List<PlateauGap> ofAllThree(
      LandmarkContext context, Couplings couplings, double tolerance) {
    return FRACTIONS.parallelStream()
        .map(fraction -> ofLadder(context, couplings, fraction, context.lengths(), tolerance))
        .toList();
  }

  /** At J⊥ = 0, where the ladder has the plateaux of one leg, which is far cheaper. */
  static PlateauGap ofLeg(LandmarkContext context, double beta, Fraction fraction) {
    // A leg at the share f of saturation has (1 + f)/2 of its spins up.
    Fraction up =
        new Fraction(fraction.denominator() + fraction.numerator(), 2 * fraction.denominator());
    GapPlan plan = new GapPlan(new Point(0.5, beta).couplings(), false, up, List.of(48, 96, 144));
    return context.solves.of(
        context.solves.vmps(LEG_TOLERANCE, CAP).narrowSearch().oneLeg().gap(plan));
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
}
