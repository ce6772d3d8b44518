package org.spinladder.validation.checks.landmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.phasediagram.gap.PlateauVerdict.CLOSED;
import static org.spinladder.phasediagram.gap.PlateauVerdict.OPEN;
import static org.spinladder.reports.Verdict.CONFIRMED;
import static org.spinladder.reports.Verdict.CORRECTED;
import static org.spinladder.reports.Verdict.NOT_REPRODUCED;
import static org.spinladder.reports.Verdict.UNRESOLVED;
import static org.spinladder.validation.checks.landmarks.Landmark.FRACTIONS;
import static org.spinladder.validation.checks.landmarks.Landmark.HALF;
import static org.spinladder.validation.checks.landmarks.Landmark.THIRD;
import static org.spinladder.validation.checks.landmarks.Landmark.TWO_THIRDS;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.spinladder.model.infinite.Filling;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Section;

/**
 * The rules of the landmarks that are read from the scan, on made-up tables. A line of a plane is
 * drawn with # for open, . for closed, ? for unresolved, and ! for open but not converged.
 */
final class PlaneRulesTest {
  private static final List<Double> ALPHAS = List.of(0.05, 0.15, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5);
  private static final Table NO_MECHANISM = Table.of("none");

  private final StringBuilder gaps = new StringBuilder("alpha,beta,fraction,converged\n");
  private final StringBuilder edges =
      new StringBuilder("alpha,beta,fraction,verdict,width,widthError,orders\n");

  @Test
  void aPlateauEndsWhereItHasOnEveryLine() {
    assertThat(end("####....", "##......")).isEqualTo(CONFIRMED);
    assertThat(end("####?...", "........")).isEqualTo(CONFIRMED);
    assertThat(end("####....", "######..")).isEqualTo(CORRECTED);
    assertThat(end("##......", "#.......")).isEqualTo(CORRECTED);
    assertThat(end("####....", "########")).isEqualTo(NOT_REPRODUCED);
    assertThat(end("####....", "##????..")).isEqualTo(UNRESOLVED);
    assertThat(end("####....", "##??????")).isEqualTo(UNRESOLVED);
    assertThat(end("????????", "????????")).isEqualTo(UNRESOLVED);
  }

  @Test
  void unconvergedRowsDecideNothing() {
    assertThat(end("####!!..", "........")).isEqualTo(UNRESOLVED);
  }

  @Test
  void aTracedPointNarrowsItsLine() {
    draw(HALF, 0.16, "####??..");
    edges.append("0.375,0.16,1/2,closed,0,0.1,\n0.3,0.165,1/2,open,0.1,0.01,\n");
    assertThat(plane().weakRungEnds(HALF)).isEqualTo(Map.of(0.16, new Ending(0.3, 0.375)));
  }

  @Test
  void survivalTakesAnOpenPlateauWithoutRungs() {
    draw(TWO_THIRDS, 0.16, "####....");
    PlateauEnd twoThirds = new PlateauEnd(plane(), TWO_THIRDS);
    Function<PlateauVerdict, Verdict> given =
        third -> new UnequalEnds(twoThirds, new Width(Numbers.NONE, third, false)).verdict();
    assertThat(given.apply(OPEN)).isEqualTo(CONFIRMED);
    assertThat(given.apply(CLOSED)).as("another β may have it").isEqualTo(UNRESOLVED);
  }

  @Test
  void upperBoundariesMoveOnlyBeyondTheirBrackets() {
    assertThat(shifts("#.......", "###.....", ".##.....")).isEqualTo(CONFIRMED);
    assertThat(shifts("#.......", "##......", "........")).isEqualTo(CORRECTED);
    assertThat(shifts("#.......", "#.......", "........"))
        .as("both fall, but do not part")
        .isEqualTo(UNRESOLVED);
    assertThat(shifts("#.......", "###.....", "........")).isEqualTo(UNRESOLVED);
    assertThat(shifts("#??.....", "###.....", ".##.....")).isEqualTo(UNRESOLVED);
    assertThat(shifts("#.......", "###.....", ".!!.....")).isEqualTo(UNRESOLVED);
  }

  @Test
  void plateauxAreSuppressedWhereAllThreeAreClosed() {
    assertThat(suppression("#....###")).isEqualTo(CONFIRMED);
    assertThat(suppression("#...####")).isEqualTo(CORRECTED);
    assertThat(suppression("########")).isEqualTo(NOT_REPRODUCED);
    assertThat(suppression("#...?###")).isEqualTo(UNRESOLVED);
    assertThat(suppression("#...!!##")).isEqualTo(UNRESOLVED);
  }

  private static Verdict end(String lower, String upper) {
    PlaneRulesTest tables = new PlaneRulesTest();
    tables.draw(HALF, 0.16, lower);
    tables.draw(HALF, 0.2, upper);
    return judged(new PlateauEnd(tables.plane(), HALF));
  }

  /** Both plateaux are open at β = 0.17π up to α = 0.25π, and closed at 0.23π. */
  private static Verdict shifts(String third, String twoThirds, String twoThirdsAbove) {
    PlaneRulesTest tables = new PlaneRulesTest();
    for (Filling fraction : List.of(THIRD, TWO_THIRDS)) {
      tables.draw(fraction, 0.17, "###.....");
      tables.draw(fraction, 0.19, fraction.equals(THIRD) ? third : twoThirds);
      tables.draw(fraction, 0.21, fraction.equals(THIRD) ? "........" : twoThirdsAbove);
      tables.draw(fraction, 0.23, "........");
    }
    return judged(UpperBoundaries.of(tables.plane(), NO_MECHANISM));
  }

  /** Far from β = 3π/16 all three are closed, which must not count. */
  private static Verdict suppression(String third) {
    PlaneRulesTest tables = new PlaneRulesTest();
    for (Filling fraction : FRACTIONS) {
      tables.draw(fraction, 0.18, fraction.equals(THIRD) ? third : "##......");
      tables.draw(fraction, 0.19, fraction.equals(THIRD) ? third : "##......");
      tables.draw(fraction, 0.3, "........");
    }
    return judged(Suppression.of(tables.plane()));
  }

  /** Whatever the evidence, it must be possible to show it. */
  private static Verdict judged(Finding finding) {
    assertThat(finding.text()).doesNotContain("NaN", "null");
    assertThat(finding.addTo(Section.titled("L0")).blocks()).isNotEmpty();
    return finding.verdict();
  }

  private void draw(Filling fraction, double beta, String line) {
    for (int i = 0; i < line.length(); i++) {
      char mark = line.charAt(i);
      String point = ALPHAS.get(i) + "," + beta + "," + fraction + ",";
      gaps.append(point).append(mark == '#' || mark == '.').append('\n');
      edges
          .append(point)
          .append(
              switch (mark) {
                case '.' -> "closed,0,0.1,\n";
                case '?' -> "unresolved,,,\n";
                default -> "open,0.1,0.01,\n";
              });
    }
  }

  private PublishedPlane plane() {
    return PublishedPlane.parse(gaps.toString(), edges.toString());
  }
}
