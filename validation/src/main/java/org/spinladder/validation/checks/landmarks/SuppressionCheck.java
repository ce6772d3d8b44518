package org.spinladder.validation.checks.landmarks;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;

/**
 * Landmark L9. A plateau counts as suppressed where the amplitude of its pattern is below half of
 * the largest on the way there, at the same β. A finite ladder can only overstate the bulk's
 * amplitude.
 */
@Checks(Landmark.GROUP)
@ExtendWith(LandmarkContext.Resolver.class)
final class SuppressionCheck {
  private static final double BETA = 3.0 / 16;

  /** From strong rungs to the paper's point. */
  private static final List<Double> ALPHAS = List.of(0.1, 0.3, 0.35, 0.375);

  /** One plateau at each of these α. */
  private record Line(List<PlateauOrder> points) {
    PlateauOrder strongest() {
      return Collections.max(points, Comparator.comparingDouble(at -> at.amplitude().value()));
    }

    PlateauOrder claimed() {
      return points.get(points.size() - 1);
    }

    boolean isSuppressed(PlateauOrder at) {
      return at.amplitude().value() + at.amplitude().error() < strongest().amplitude().value() / 2;
    }

    Verdict verdict() {
      if (isSuppressed(claimed())) {
        return Verdict.CONFIRMED;
      }
      Estimate amplitude = claimed().amplitude();
      boolean firm = amplitude.value() - amplitude.error() > strongest().amplitude().value() / 2;
      return firm && claimed().verdict() == PlateauVerdict.OPEN
          ? Verdict.NOT_REPRODUCED
          : Verdict.UNRESOLVED;
    }

    String comparison() {
      return "%s at %s (largest: %s)"
          .formatted(
              Numbers.of(claimed().amplitude()),
              claimed().fraction(),
              Numbers.of(strongest().amplitude()));
    }

    String correction() {
      String elsewhere =
          points.stream()
              .filter(this::isSuppressed)
              .map(at -> Numbers.pi(at.point().alpha()))
              .collect(joining(" and "));
      return " The %s plateau is fully ordered there%s."
          .formatted(
              strongest().fraction(),
              elsewhere.isEmpty() ? "" : ", and suppressed at α = " + elsewhere + " instead");
    }
  }

  @Test
  @DisplayName("L9: the order of all three plateaux on the way to α = 3π/8, β = 3π/16")
  void suppression(LandmarkContext context) {
    context.judge(Landmark.L9, () -> compare(context));
  }

  private static Finding compare(LandmarkContext context) {
    List<Line> lines =
        Widths.FRACTIONS.stream()
            .map(
                fraction ->
                    new Line(PlateauOrder.along(context, ALPHAS, BETA, fraction, PlateauOrder.CAP)))
            .toList();
    Figure figure = PlateauOrder.figure("Order on the way to α = 3π/8");
    for (Line line : lines) {
      figure = PlateauOrder.draw(figure, line.points());
    }
    PlateauOrder dimers = lines.get(Widths.FRACTIONS.indexOf(Widths.HALF)).points().get(0);
    context.evidence.equal(
        "1/2 at " + dimers.point(),
        dimers.verdict(),
        PlateauVerdict.OPEN,
        "the dimer phase of the first-order chain");
    List<PlateauOrder> all = lines.stream().flatMap(line -> line.points().stream()).toList();
    context.evidence.show(
        Section.titled("L9: all three plateaux along β = 3π/16")
            .figure(
                figure,
                "By VMPS. Suppressed means less than half of the largest amplitude of that fraction.")
            .table(PlateauOrder.table("Order along β = 3π/16", all)));
    String text =
        lines.stream()
                .map(Line::comparison)
                .collect(joining(", ", "The amplitudes at that point are ", "."))
            + lines.stream()
                .filter(line -> line.verdict() == Verdict.NOT_REPRODUCED)
                .map(Line::correction)
                .collect(joining());
    return new Finding(lines.stream().map(Line::verdict).reduce(Finding::both).orElseThrow(), text)
        .marked(PlateauOrder.allConverged(all));
  }
}
