package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;
import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.order.OrderVerdict;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Section;

/**
 * Landmark L4. The two parities are degenerate where the infinite ladder tells its legs apart. The
 * paper names no β, so this takes the one at which it has its phases meet.
 *
 * @param line the orders at 1/3, by α
 * @param broken the published points at which the 1/3 plateau is open and breaks parity
 */
record ParityBreaking(SortedMap<Double, Orders> line, List<Point> broken) implements Finding {
  static final double BETA = 3.0 / 16;

  /** What an order that breaks parity says of the parity gap. */
  static PlateauVerdict gap(Orders orders) {
    return switch (orders.any(Orders.BROKEN_PARITY)) {
      case ABSENT -> OPEN;
      case ORDERED -> CLOSED;
      case UNRESOLVED -> PlateauVerdict.UNRESOLVED;
    };
  }

  @Override
  public Verdict verdict() {
    return ending().within(0.325, 0.35);
  }

  @Override
  public String text() {
    String text = "Along β = 3π/16 on the infinite ladder, the parity gap is " + ending() + ".";
    Orders lastOpen = line.get(ending().lastOpen());
    if (lastOpen != null && lastOpen.pattern().verdict() == OrderVerdict.ABSENT) {
      text += " At the first of these points the state has no period 3, so it is not on a plateau.";
    }
    return broken.isEmpty()
        ? text
        : text
            + " In the published scan the plateau breaks parity within α = %s and β = %s."
                .formatted(
                    Numbers.range(broken.stream().mapToDouble(Point::alpha)),
                    Numbers.range(broken.stream().mapToDouble(Point::beta)));
  }

  @Override
  public Section addTo(Section section) {
    Table table =
        Table.of("Orders at 1/3 along β = 3π/16", "α/π", "period 3", "broken parity", "parity gap");
    for (Map.Entry<Double, Orders> at : line.entrySet()) {
      Orders orders = at.getValue();
      table =
          table.row(
              at.getKey(),
              orders.pattern().verdict(),
              orders.any(Orders.BROKEN_PARITY),
              gap(orders));
    }
    return section.table(table);
  }

  private Ending ending() {
    SortedMap<Double, PlateauVerdict> gaps = new TreeMap<>();
    line.forEach((alpha, orders) -> gaps.put(alpha, gap(orders)));
    return Ending.of(gaps);
  }
}
