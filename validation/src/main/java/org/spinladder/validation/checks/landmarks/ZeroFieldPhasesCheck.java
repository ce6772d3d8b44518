package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.order.BulkOrder;
import org.spinladder.phasediagram.order.MeasuredOrder;
import org.spinladder.phasediagram.order.OrderParameter;
import org.spinladder.phasediagram.order.OrderVerdict;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.figure.ProfileFigure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Tier;

/** Landmark L10, on the line J2 = J1/2, whose end at J⊥ = 0 is known exactly. */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class ZeroFieldPhasesCheck {
  private static final double BETA = Math.atan(0.5) / Math.PI;
  private static final Point STRONG = new Point(0.25, BETA);
  private static final Point WEAK = new Point(0.45, BETA);

  @Test
  @DisplayName("L10: dimers and degeneracy at M = 0, at strong and at weak rungs")
  void phases(LandmarkContext context) {
    context.judge(Landmark.L10, () -> compare(context));
  }

  private static Finding compare(LandmarkContext context) {
    MeasuredOrder strong = dimers(context, STRONG);
    MeasuredOrder weak = dimers(context, WEAK);
    Multiplet unique = Multiplet.of(context, STRONG);
    Multiplet twofold = Multiplet.of(context, WEAK);
    context
        .evidence
        .that(
            "the amplitude at J⊥ = 0",
            dimers(context, new Point(0.5, BETA)).bulk().amplitude().value())
        .isCloseTo(
            1.5, "two Majumdar-Ghosh legs", within(2e-3, "twice the resolution of a profile"));
    Figure figure =
        ProfileFigure.empty("Plaquette bonds at M = 0, J2 = J1/2", OrderParameter.COLUMNAR_DIMER);
    figure = ProfileFigure.with(figure, "α = " + Numbers.pi(STRONG.alpha()) + ", ", strong);
    figure = ProfileFigure.with(figure, "α = " + Numbers.pi(WEAK.alpha()) + ", ", weak);
    context.evidence.show(
        Section.titled("L10: the phases at M = 0")
            .figure(
                figure,
                "By VMPS. The ends hold dimers in both phases; only one keeps them in the bulk.")
            .table(twofold.addTo(unique.addTo(Multiplet.TABLE))));
    List<OrderVerdict> orders = List.of(strong.bulk().verdict(), weak.bulk().verdict());
    List<Integer> states = List.of(unique.groundStates(), twofold.groundStates());
    boolean holds =
        orders.equals(List.of(OrderVerdict.ABSENT, OrderVerdict.ORDERED))
            && states.equals(List.of(1, 2));
    Verdict otherwise =
        orders.contains(OrderVerdict.UNRESOLVED) || states.contains(0)
            ? Verdict.UNRESOLVED
            : Verdict.NOT_REPRODUCED;
    return new Finding(
            holds ? Verdict.CONFIRMED : otherwise,
            "J2 = J1/2. " + describe(STRONG, strong, unique) + " " + describe(WEAK, weak, twofold))
        .marked(strong.converged() && weak.converged());
  }

  private static String describe(Point point, MeasuredOrder order, Multiplet levels) {
    BulkOrder bulk = order.bulk();
    return "At α = %s the dimer amplitude is %s (%s), and %s."
        .formatted(
            Numbers.pi(point.alpha()),
            Numbers.of(bulk.amplitude()),
            bulk.verdict() == OrderVerdict.UNRESOLVED ? bulk.reason() : bulk.zeroFieldPhase(),
            levels);
  }

  private static MeasuredOrder dimers(LandmarkContext context, Point point) {
    List<Integer> sizes =
        context.run.tier() == Tier.PAPER ? List.of(36, 72, 144) : List.of(16, 32, 48);
    return PlateauOrder.measure(context, point, new Fraction(0, 1), sizes, PlateauOrder.CAP);
  }
}
