package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;
import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;

import java.util.List;
import org.spinladder.phasediagram.infinite.Order;
import org.spinladder.phasediagram.order.OrderVerdict;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Section;

/**
 * Landmark L10. A gapped state is unique if it breaks no symmetry, and twofold if it has dimers.
 *
 * @param dimerized the published points with columnar dimers
 */
record ZeroFieldPhases(Phase strong, Phase weak, List<Point> dimerized) implements Finding {
  /** The state at M = 0, whose plateau is twice the spin gap. */
  record Phase(Point point, Width width, Orders orders) {
    /** The verdict on the claim that it is gapped, and has this of some order. */
    private Verdict shows(OrderVerdict claimed, OrderVerdict found) {
      return Finding.of(
          width.verdict() == OPEN && found == claimed,
          width.verdict() == CLOSED || (found != claimed && found != OrderVerdict.UNRESOLVED));
    }
  }

  @Override
  public Verdict verdict() {
    return Finding.both(
        strong.shows(OrderVerdict.ABSENT, strong.orders.any("")),
        weak.shows(OrderVerdict.ORDERED, weak.orders.pattern().verdict()));
  }

  @Override
  public String text() {
    String text =
        "At J2 = J1/2 on the infinite ladder, the plateau at M = 0 is %s, and %s."
            .formatted(describe(strong), describe(weak));
    return dimerized.isEmpty()
        ? text
        : text
            + " In the published scan the dimers lie within α = %s and β = %s."
                .formatted(
                    Numbers.range(dimerized.stream().mapToDouble(Point::alpha)),
                    Numbers.range(dimerized.stream().mapToDouble(Point::beta)));
  }

  private static String describe(Phase phase) {
    Order dimers = phase.orders.pattern();
    return "%s with dimers %s at α = %s"
        .formatted(
            phase.width.verdict(),
            dimers.verdict() == OrderVerdict.ORDERED
                ? "of " + Numbers.of(dimers.amplitude())
                : dimers.verdict(),
            Numbers.pi(phase.point.alpha()));
  }

  @Override
  public Section addTo(Section section) {
    Table table = Table.of("M = 0 at J2 = J1/2", "α/π", "width / J∥", "dimers", "any order");
    for (Phase phase : List.of(strong, weak)) {
      table =
          table.row(
              phase.point.alpha(),
              phase.width,
              Numbers.of(phase.orders.pattern().amplitude()),
              phase.orders.any(""));
    }
    return section.table(table);
  }
}
