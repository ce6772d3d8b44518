package org.spinladder.validation.checks.sample;

import static org.spinladder.validation.Tolerance.within;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Energy;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;

/** Checks that end in every possible way, for the tests of the harness. */
@Checks("Samples <i>")
@SuppressWarnings("DoNotCallSuggester") // JUnit calls the methods that always throw.
final class MixedSample {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @Test
  @DisplayName("passes " + MARKUP)
  void passes(Evidence evidence, Run run) {
    evidence.parameter(MARKUP, MARKUP);
    evidence
        .that("the seed " + MARKUP, (double) run.seed())
        .isAtLeast(1, MARKUP, within(0, MARKUP));
    evidence.verdict("S10", "It is " + MARKUP, Verdict.CORRECTED, "seed " + run.seed());
    evidence.showOn("Errata " + MARKUP, Section.titled("S10").formula(MARKUP, MARKUP));
    evidence.show(Section.titled(MARKUP).table(Table.of(MARKUP, MARKUP).row(MARKUP)));
  }

  @Test
  @DisplayName("misses its values")
  void fails(Evidence evidence) {
    evidence.that("first", 1.5).isCloseTo(1, "arithmetic", within(0.1, "a guess"));
    evidence
        .that("second", Energy.of(1, 0, false))
        .isCloseTo(1, "arithmetic", within(0.1, "a guess"));
    evidence.verdict("S2", "It is one", Verdict.CONFIRMED, "it was 1.5");
    double[] values = {1, 10};
    Figure figure = Figure.of(MARKUP, Axis.linear("x"), Axis.log("y")).line(MARKUP, values, values);
    evidence.show(Section.titled("After the failure").figure(figure, MARKUP));
  }

  @Test
  @DisplayName("throws")
  void breaks() {
    throw new IllegalStateException(MARKUP);
  }

  @ParameterizedTest(name = "{0}")
  @DisplayName("is even")
  @ValueSource(ints = {2, 3})
  void even(int number, Evidence evidence) {
    evidence.equal("remainder", number % 2, 0, "arithmetic");
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("is too slow")
  void slow() {
    throw new IllegalStateException("It has run.");
  }
}
