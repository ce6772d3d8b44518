package org.spinladder.validation.checks.landmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.spectroscopy.Onset;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.CutFigure.At;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;

/**
 * Landmark L2, by level spectroscopy. A gap opens too slowly to show where it begins.
 *
 * @param chain the onset of the first-order chain
 * @param cut the gaps on both sides of it; empty in the quick tier
 */
record HalfPlateauOnset(Onset ladder, Onset chain, List<Gaps> cut) implements Finding {
  static final double ALPHA = 0.025;

  /** At one β: the width of the infinite ladder, and the limit of the paper's formula. */
  record Gaps(double beta, Width width, Estimate formula) {}

  /** The first order leaves out terms that are smaller by J∥/J⊥, so the two may differ by that. */
  @Override
  public Verdict verdict() {
    double allowed = Math.tan(ALPHA * Math.PI) * chain.limit().value();
    double shift = Math.abs(ladder.limit().value() - chain.limit().value());
    double error = ladder.limit().error() + chain.limit().error();
    return ladder.converged() && chain.converged()
        ? Finding.of(shift + error <= allowed, shift - error > allowed)
        : Verdict.UNRESOLVED;
  }

  @Override
  public String text() {
    return "Level spectroscopy gives β_c1 = %s for the ladder, and %s for the first-order chain."
        .formatted(Numbers.pi(ladder.limit()), Numbers.pi(chain.limit()));
  }

  @Override
  public Section addTo(Section section) {
    Figure figure =
        Figure.of(
            "Onset of the 1/2 plateau",
            Axis.linear("1/N²").column("inverseRungsSquared"),
            Axis.linear("β_c1/π").column("onsetOverPi"));
    figure = rings(rings(figure, "first-order chain", chain), "α = " + Numbers.pi(ALPHA), ladder);
    section = section.figure(figure, "Level crossings of rings by ED, with their limits at 0.");
    Table table =
        Table.of(
            "The 1/2 gap near its onset, in units of J∥",
            "β/π",
            "the paper's formula, from N = 24, 36 and 48",
            "width on the infinite ladder");
    for (Gaps at : cut) {
      table = table.row(at.beta, Numbers.of(at.formula), at.width);
    }
    return cut.isEmpty() ? section : section.table(table);
  }

  private static Figure rings(Figure figure, String name, Onset onset) {
    List<At<Estimate>> points = new ArrayList<>(List.of(new At<>(0, onset.limit())));
    onset.rings().forEach(ring -> points.add(new At<>(Math.pow(ring.rungs(), -2), ring.at())));
    return CutFigure.series(figure, name, points, Function.identity());
  }
}
