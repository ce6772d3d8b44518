package org.spinladder.validation.checks.landmarks;

import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.CutFigure.At;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;

/**
 * Landmark L3. The curve skips a state if it jumps, or if flips bind in pairs. In the second case Δ
 * is negative for every other M, by the gap that a single flip keeps while pairs have none.
 *
 * @param even the paper's formula at {@link #FORMULA_AT}, on lengths with even M
 * @param odd the same with odd M
 */
record NegativeGap(List<Probe> probes, SecondDifferences even, SecondDifferences odd)
    implements Finding {
  static final Point FORMULA_AT = new Point(0.025, 0.38);

  /**
   * The paper's own error of an energy, 1e-5 of it at N = 144, in units of J∥. At half filling a
   * rung has −J⊥/4. The paper cannot have seen a binding below this.
   */
  static final double PAPERS_ERROR = 1e-5 * 144 / 4 / Math.tan(Math.PI * FORMULA_AT.alpha());

  /** The plateau and the flips at one β above it. */
  record Probe(double beta, Width width, FlipGaps flips) {
    boolean skipped() {
      return width.jump() || (width.verdict() == CLOSED && flips.paired());
    }

    boolean visited() {
      return width.verdict() == CLOSED && !width.jump() && flips.mostBinding() < PAPERS_ERROR;
    }
  }

  @Override
  public Verdict verdict() {
    return Finding.of(
        probes.stream().anyMatch(Probe::skipped), probes.stream().allMatch(Probe::visited));
  }

  @Override
  public String text() {
    String where =
        "At α = 0.025π and β = " + Numbers.range(probes.stream().mapToDouble(Probe::beta));
    double most = probes.stream().mapToDouble(p -> p.flips.mostBinding()).max().orElseThrow();
    String found =
        probes.stream().anyMatch(Probe::skipped)
            ? "the infinite ladder jumps over 1/2, or its flips bind in pairs"
            : "no jump is found, and a binding of flips in pairs, if there is one, is below %s J∥; the paper's own error is %s J∥"
                .formatted(Decimals.rounded(most, 1), Decimals.rounded(PAPERS_ERROR, 1));
    return "%s %s. Its formula gives Δ/J∥ = %s for even M and %s for odd M at β = %s."
        .formatted(
            where,
            found,
            Numbers.of(even.limit()),
            Numbers.of(odd.limit()),
            Numbers.pi(FORMULA_AT.beta()));
  }

  @Override
  public Section addTo(Section section) {
    Table flips =
        Table.of(
            "Gaps per flip on the infinite ladder, in units of J∥",
            "β/π",
            "the 1/2 plateau",
            "single flips",
            "pairs");
    for (Probe at : probes) {
      flips =
          flips.row(at.beta, at.width, Numbers.of(at.flips.single()), Numbers.of(at.flips.pair()));
    }
    Figure figure =
        Figure.of(
            "The paper's formula at " + FORMULA_AT,
            Axis.linear("1/N").column("inverseRungs"),
            Axis.linear("Δ / J∥").column("gapOverLegs").spanning(0, 0));
    return section
        .table(flips)
        .figure(
            sizes(sizes(figure, "even M", even), "odd M", odd),
            "Open ladders by VMPS, with the limits of the quadratics in 1/N at 0.");
  }

  private static Figure sizes(Figure figure, String name, SecondDifferences gaps) {
    List<At<Estimate>> points = new ArrayList<>(List.of(new At<>(0, gaps.limit())));
    gaps.sizes().forEach(size -> points.add(new At<>(1.0 / size.rungs(), size.gap())));
    return CutFigure.series(figure, name, points, Function.identity());
  }
}
