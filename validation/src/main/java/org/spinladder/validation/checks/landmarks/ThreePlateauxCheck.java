package org.spinladder.validation.checks.landmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.MagnetizationCurve;
import org.spinladder.phasediagram.Plateau;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.MagnetizationFigure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.reference.LongLadder;

/** Landmark L1: the paper's magnetization curve, by the same route as {@code ladder curve}. */
@Isolated("A curve starts threads of its own.")
@Checks("The paper's magnetization curve")
final class ThreePlateauxCheck {
  private static final Ladder FRUSTRATED = Ladder.open(48, Couplings.of(1, 0.1, 0.06));
  private static final List<String> CLAIMED = List.of("1/3", "1/2", "2/3");

  /** About a hundredth of the narrowest step. */
  private static final Accuracy ACCURACY = new Accuracy(1e-5);

  @Test
  @DisplayName("L1: the curve at N = 48 has plateaux at 1/3, 1/2 and 2/3")
  void threePlateaux(Run run, Engines engines, Evidence evidence) {
    MagnetizationCurve curve = curve(FRUSTRATED, run, engines, evidence);
    evidence.equal("plateaux", fractions(curve), CLAIMED, "the paper");
    for (LongLadder row : LongLadder.all()) {
      if (row.ladder().equals(FRUSTRATED)) {
        evidence
            .that("E at M = " + row.sz(), curve.steps().get(row.sz()))
            .isCloseTo(row.energy(), row.source(), ACCURACY.tolerance());
      }
    }
    evidence.verdict(
        "L1",
        "At J1/J⊥ = 0.1 and J2/J1 = 0.6 the magnetization curve has plateaux at 1/3, 1/2 and 2/3.",
        fractions(curve).equals(CLAIMED) ? Verdict.CONFIRMED : Verdict.NOT_REPRODUCED,
        finding(curve));
    evidence.show(
        Section.titled("L1: the magnetization curve")
            .figure(
                MagnetizationFigure.of(curve),
                "All 49 sectors by VMPS. The largest error of an energy is "
                    + Decimals.rounded(curve.error(), 2)
                    + ".")
            .table(table(curve)));
  }

  /** The control: the same computation and the same search must be able to find none. */
  @Test
  @DisplayName("Without J2 the curve has no plateau")
  void noneWithoutFrustration(Run run, Engines engines, Evidence evidence) {
    Ladder plain = Ladder.open(24, Couplings.of(1, 0.1, 0));
    MagnetizationCurve curve = curve(plain, run, engines, evidence);
    evidence.equal("plateaux", fractions(curve), List.of(), "an easy-plane XXZ chain is gapless");
    evidence.attach(MagnetizationFigure.of(curve));
  }

  private static MagnetizationCurve curve(
      Ladder ladder, Run run, Engines engines, Evidence evidence) {
    MagnetizationCurve curve =
        MagnetizationCurve.using(engines.underTest(ACCURACY.asked()))
            .recheckingWith(
                engines.reseeded(1).underTest(ACCURACY.asked()),
                engines.reseeded(2).underTest(ACCURACY.asked()))
            .threads(run.threads())
            .solve(ladder);
    evidence.parameter("ladder", ladder);
    evidence.parameter("accuracy of each energy", Decimals.of(ACCURACY.asked()));
    evidence.equal("the curve has converged", curve.converged(), true, "a verdict needs it");
    return curve;
  }

  private static List<String> fractions(MagnetizationCurve curve) {
    return curve.plateaux().stream().map(Plateau::fraction).toList();
  }

  private static String finding(MagnetizationCurve curve) {
    if (curve.plateaux().isEmpty()) {
      return "No step stands out at N = 48.";
    }
    return curve.plateaux().stream()
        .map(p -> Decimals.rounded(p.width(), 3) + " J⊥ at " + p.fraction())
        .collect(joining(", ", "At N = 48 the widths are ", "; they are not extrapolated in N."));
  }

  private static Table table(MagnetizationCurve curve) {
    Table table =
        Table.of(
            "Plateaux in units of J⊥; the error leaves out the finite size",
            "M/N",
            "steps M",
            "from h",
            "to h",
            "width",
            "error");
    for (Plateau p : curve.plateaux()) {
      table =
          table.row(
              p.fraction(),
              p.firstSz() == p.lastSz() ? p.firstSz() : p.firstSz() + " to " + p.lastSz(),
              Decimals.rounded(p.from(), 6),
              Decimals.rounded(p.to(), 6),
              Decimals.rounded(p.width(), 4),
              Decimals.rounded(p.error(), 1));
    }
    return table;
  }
}
