package org.spinladder.validation.checks.landmarks;

import static org.spinladder.validation.Tolerance.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Tier;

/**
 * Landmark L3. If flips bind in pairs, the second difference is negative for M of one parity and
 * positive for the other, so lengths with even and odd M are extrapolated apart.
 */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class NegativeGapCheck {
  private static final double ALPHA = 0.025;
  private static final List<Double> ON_THE_WAY = List.of(0.06, 0.12, 0.18, 0.24, 0.3);
  private static final List<Double> BEYOND = List.of(0.34, 0.38, 0.44);

  /** In units of J∥: a fortieth of the smallest second difference that is expected, J∥/N. */
  private static final double TOLERANCE = 3e-4;

  /** Beyond the plateau the even and the odd rungs are two gapless chains. */
  private static final int CAP = 256;

  /** What that cap can converge there; longer ladders would only widen the error bars. */
  private static final List<Integer> LENGTHS = List.of(24, 36, 48);

  /** The second differences of lengths with M of one parity, in units of J∥, against 1/N. */
  private record Sizes(double beta, List<CutFigure.At<Estimate>> gaps, boolean converged) {
    Estimate limit() {
      return Limit.of(gaps);
    }

    boolean isNegative() {
      return limit().value() < -2 * limit().error();
    }

    double lowest() {
      return gaps.stream()
          .mapToDouble(at -> at.result().value() - at.result().error())
          .min()
          .orElseThrow();
    }
  }

  @Test
  @DisplayName("L3: the second difference at 1/2, through the plateau and beyond it")
  void beyondThePlateau(LandmarkContext context) {
    context.judge(Landmark.L3, () -> alongBeta(context));
  }

  private static Finding alongBeta(LandmarkContext context) {
    List<Sizes> onTheWay = cut(context, ON_THE_WAY, 0);
    List<Sizes> even = cut(context, BEYOND, 0);
    List<Sizes> odd = cut(context, BEYOND, 2);
    Estimate gapless = onTheWay.get(0).limit();
    context
        .evidence
        .that("Δ/J∥ below β_c1", gapless.value())
        .isCloseTo(
            0, "an easy-plane XXZ chain is gapless", within(gapless.error(), "its own error"));
    show(context, Stream.concat(onTheWay.stream(), even.stream()).toList(), odd);
    List<Sizes> all = Stream.concat(even.stream(), odd.stream()).toList();
    return finding(even, odd, all).marked(all.stream().allMatch(Sizes::converged));
  }

  private static Finding finding(List<Sizes> even, List<Sizes> odd, List<Sizes> all) {
    Sizes deepest =
        Collections.min(all, Comparator.comparingDouble(sizes -> sizes.limit().value()));
    double lowest = all.stream().mapToDouble(Sizes::lowest).min().orElseThrow();
    String text =
        "At α = %s and β = 0.34π to 0.44π, with even and odd M on up to %s rungs, the lowest Δ is %s J∥, and the lowest limit is %s J∥, at β = %s."
            .formatted(
                Numbers.pi(ALPHA),
                Math.round(1 / even.get(0).gaps().get(2).x()),
                Decimals.rounded(lowest, 2),
                Numbers.of(deepest.limit()),
                Numbers.pi(deepest.beta()));
    if (all.stream().anyMatch(Sizes::isNegative)) {
      boolean both =
          even.stream().anyMatch(Sizes::isNegative) && odd.stream().anyMatch(Sizes::isNegative);
      return both
          ? new Finding(Verdict.CONFIRMED, text)
          : new Finding(
              Verdict.CORRECTED, text + " Only every other M is skipped: flips bind in pairs.");
    }
    return lowest > 0
        ? new Finding(
            Verdict.NOT_REPRODUCED,
            text + " No state is skipped, and a binding below that error would not show.")
        : new Finding(Verdict.UNRESOLVED, text);
  }

  private static void show(LandmarkContext context, List<Sizes> even, List<Sizes> odd) {
    Figure figure =
        Figure.of(
            "Second difference at 1/2 as N → ∞, α = " + Numbers.pi(ALPHA),
            Axis.linear("β/π"),
            Axis.linear("Δ / J∥"));
    Table table = Table.of("Δ/J∥ of each length", "β/π", "N", "Δ");
    for (List<Sizes> kind : List.of(even, odd)) {
      var points = kind.stream().map(sizes -> new CutFigure.At<>(sizes.beta(), sizes)).toList();
      figure =
          CutFigure.series(figure, kind.equals(even) ? "even M" : "odd M", points, Sizes::limit);
      for (Sizes sizes : kind) {
        for (CutFigure.At<Estimate> at : sizes.gaps()) {
          table =
              table.row(
                  sizes.beta(),
                  Math.round(1 / at.x()),
                  Numbers.mark(Numbers.of(at.result()), sizes.converged()));
        }
      }
    }
    context.evidence.attach(table);
    context.evidence.show(
        Section.titled("L3: the 1/2 gap against β")
            .figure(figure, "By VMPS, with the paper's quadratic in 1/N."));
  }

  private static List<Sizes> cut(LandmarkContext context, List<Double> betas, int fewerRungs) {
    return betas.parallelStream()
        .map(beta -> sizes(context, new Point(ALPHA, beta), fewerRungs))
        .toList();
  }

  private static Sizes sizes(LandmarkContext context, Point point, int fewerRungs) {
    EnergyEngine engine =
        (l, s) ->
            context.solves.of(context.solves.vmps(TOLERANCE * point.legs(), CAP).energy(l, s));
    List<CutFigure.At<Estimate>> gaps = new ArrayList<>();
    boolean converged = true;
    for (int multiple : context.run.tier() == Tier.PAPER ? context.lengths() : LENGTHS) {
      // The odd kind lies two rungs below, so that no length passes the paper's.
      int rungs = multiple - fewerRungs;
      SecondDifference found =
          SecondDifference.of(engine, Ladder.open(rungs, point.couplings()), rungs / 2);
      Estimate gap =
          new Estimate(found.gap().value() / point.legs(), found.gap().error() / point.legs());
      gaps.add(new CutFigure.At<>(1.0 / rungs, gap));
      converged &= found.converged();
    }
    return new Sizes(point.beta(), gaps, converged);
  }
}
