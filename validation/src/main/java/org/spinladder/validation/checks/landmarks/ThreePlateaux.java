package org.spinladder.validation.checks.landmarks;

import static java.util.stream.Collectors.joining;
import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;
import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;

import java.util.Map;
import java.util.SortedMap;
import org.spinladder.model.infinite.Filling;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Section;

/**
 * Landmark L1.
 *
 * @param widths by fraction
 */
record ThreePlateaux(SortedMap<Filling, Width> widths) implements Finding {
  /** J1 = 0.1 J⊥ and J2 = 0.06 J⊥. */
  static final Point POINT =
      new Point(Math.atan(Math.hypot(0.1, 0.06)) / Math.PI, Math.atan(0.6) / Math.PI);

  @Override
  public Verdict verdict() {
    return widths.values().stream()
        .map(width -> Finding.of(width.verdict() == OPEN, width.verdict() == CLOSED))
        .reduce(Finding::both)
        .orElseThrow();
  }

  @Override
  public String text() {
    return widths.entrySet().stream()
        .map(at -> inRungUnits(at.getValue()) + " at " + at.getKey())
        .collect(joining(", ", "In units of J⊥, the widths on the infinite ladder are ", "."));
  }

  @Override
  public Section addTo(Section section) {
    Table table = Table.of("Plateaux of the infinite ladder", "M/N", "width / J⊥");
    for (Map.Entry<Filling, Width> at : widths.entrySet()) {
      table = table.row(at.getKey(), inRungUnits(at.getValue()));
    }
    return section.table(table);
  }

  private static Width inRungUnits(Width width) {
    double legs = Math.tan(Math.PI * POINT.alpha());
    return new Width(Numbers.times(width.size(), legs), width.verdict(), width.jump());
  }
}
