package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;

import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Section;

/**
 * Landmark L7: 2/3 ends, and 1/3 survives.
 *
 * @param withoutRungs the 1/3 plateau at {@link #FREE_LEGS}
 */
record UnequalEnds(PlateauEnd twoThirds, Width withoutRungs) implements Finding {
  static final Point FREE_LEGS = new Point(0.5, 0.2);

  /** One β can show that 1/3 survives, but not that it does not. */
  @Override
  public Verdict verdict() {
    return Finding.both(twoThirds.verdict(), Finding.of(withoutRungs.verdict() == OPEN, false));
  }

  @Override
  public String text() {
    return "%s At %s the width of 1/3, in units of J∥, is %s."
        .formatted(twoThirds.text(), FREE_LEGS, withoutRungs);
  }

  @Override
  public Section addTo(Section section) {
    return twoThirds.addTo(section);
  }
}
