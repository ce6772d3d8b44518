package org.spinladder.validation.checks.landmarks;

import java.util.List;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Section;

/**
 * Landmark L11. More states drop less weight, so a smaller cap that meets the bound settles it too.
 *
 * @param levels by rising cap
 */
record Truncation(List<Level> levels) implements Finding {
  /** Two frustrated legs without a plateau add up their entanglement. */
  static final Point HARD = new Point(0.4, 0.22);

  static final int RUNGS = 144;
  private static final double CLAIMED = 1e-5;

  /**
   * The end of the run under one cap.
   *
   * @param discarded the largest weight that its last sweep dropped on any bond
   */
  record Level(int states, Estimate energy, double discarded, double seconds) {}

  @Override
  public Verdict verdict() {
    boolean met = last().discarded < CLAIMED;
    return Finding.of(met, !met && last().states >= Landmark.PAPER_STATES);
  }

  private Level last() {
    return levels.get(levels.size() - 1);
  }

  @Override
  public String text() {
    return "At %s and M = %s, with m = %s between rungs, the largest discarded weight is %s. The energy is then %s above its limit, by its own estimate."
        .formatted(
            HARD,
            RUNGS / 2,
            last().states,
            Decimals.rounded(last().discarded, 2),
            Decimals.rounded(last().energy.error(), 2));
  }

  @Override
  public Section addTo(Section section) {
    Table table = Table.of("Each bond cap", "m", "E", "largest discarded weight", "CPU seconds");
    for (Level level : levels) {
      table =
          table.row(
              level.states,
              Numbers.of(level.energy),
              Decimals.rounded(level.discarded, 2),
              Math.round(level.seconds));
    }
    return section.table(table);
  }
}
