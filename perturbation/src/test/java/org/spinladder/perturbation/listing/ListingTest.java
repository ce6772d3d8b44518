package org.spinladder.perturbation.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spinladder.model.RefusedException;
import org.spinladder.perturbation.EffectiveHamiltonian;

class ListingTest {
  private static final Listing SECOND = Listing.of(EffectiveHamiltonian.toOrder(2));

  @Test
  void csvIsSortedByOrderThenOperatorThenMonomial() {
    assertThat(SECOND.csv())
        .startsWith(
            "order,operator,monomial,coefficient\n1,1,J1,1/8\n1,1,J2,1/8\n1,T+(j) T-(j+1),J1,1/2\n")
        .endsWith("2,Tz(j) Tz(j+2),J2^2,-3/8\n");
  }

  @Test
  void edgeRowsFollowTheBulkAndCountRungsFromOne() {
    // The first rung lacks one J1 bond, whose J1/2 n n holds the field J1/4.
    assertThat(SECOND.withEdges().csv())
        .startsWith(SECOND.csv())
        .contains("\n1,Tz(1),J1,-1/4\n", "\n1,edge,J1,-1/16\n");
  }

  @Test
  void textJoinsConjugatesAndCollectsPolynomials() {
    assertThat(SECOND.text().replaceAll(" +", " "))
        .contains(
            "Order 2, over Jperp\n constant -3/32 J1^2 - 3/32 J2^2\n",
            "T+(j) T-(j+1) + h.c. 1/2 J1\n")
        .doesNotContain("T-(j) T+(j+1)", "Edge", "Triplon", "Jcross");
  }

  @Test
  void textAlignsTheCoefficients() {
    assertThat(SECOND.text())
        .contains(
            "\n  constant                1/8 J1 + 1/8 J2\n",
            "\n  T+(j) T-(j+1) + h.c.    1/2 J1\n");
  }

  @Test
  void latexIsAWholeDocumentWithBalancedBraces() {
    String latex =
        Listing.of(EffectiveHamiltonian.toOrder(3).withJcross()).withEdges().withSeries().latex();
    assertThat(latex)
        .startsWith("\\documentclass")
        .endsWith("\\end{document}\n")
        .contains("J_{\\times}", "\\cos 2k");
    assertThat(latex.replaceAll("[^{]", "")).hasSameSizeAs(latex.replaceAll("[^}]", ""));
    assertThat(SECOND.latex())
        .contains("\\term{{}-\\frac{3}{8} J_1^{2}\\,\\allowbreak T^z_{j} T^z_{j+1}}");
  }

  @Test
  void dataHoldsWhatWasAskedFor() {
    assertThat(SECOND.data()).containsOnlyKeys("order", "jcross", "terms");
    Map<String, Object> all = SECOND.withEdges().withSeries().data();
    assertThat(all).containsOnlyKeys("order", "jcross", "terms", "edgeTerms", "series");
    assertThat(all.get("series").toString())
        .startsWith("{vacuum=[{order=0, harmonic=0, monomial=1, coefficient=-3/4}");
  }

  @Test
  void seriesDoNotFitTheTable() {
    assertThatThrownBy(() -> SECOND.withSeries().csv()).isInstanceOf(RefusedException.class);
  }
}
