package org.spinladder.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.RefusedException;

/** Runs the sample checks once, as {@code ladder validate} would, and reads what comes out. */
class ValidationTest {
  private static final List<Double> PROGRESS = new CopyOnWriteArrayList<>();

  @TempDir static Path folder;
  private static Outcome outcome;
  private static String summary;

  @BeforeAll
  static void runTheSamples() throws IOException {
    outcome =
        Validation.of(Tier.QUICK)
            .seed(42)
            .threads(2)
            .only("checks.SAMPLE")
            .progress((done, status) -> PROGRESS.add(done))
            .run(folder);
    summary = Files.readString(outcome.summary());
  }

  @Test
  void countsEveryWayThatACheckCanEnd() {
    assertThat(outcome.failures())
        .containsExactlyInAnyOrder(
            "misses its values", "throws", "is even: 3", "never starts", "is below 100");
    assertThat(outcome.passed()).isEqualTo(3);
    assertThat(outcome.skipped()).isEqualTo(2);
    assertThat(outcome.succeeded()).isFalse();
  }

  @Test
  void publishesBothReportsAlthoughChecksFail() {
    assertThat(summary).contains("<h1>Failed: 5 of 8 checks</h1>", "href=\"allure/index.html\"");
    assertThat(folder.resolve("allure/index.html")).isNotEmptyFile();
  }

  @Test
  void aMissedValueStopsNeitherTheOtherValuesNorTheFigure() {
    assertThat(summary)
        .contains("first: 1.5, expected 1 within 0.1 (arithmetic)", "second: 1 (not converged)")
        .containsSubsequence("After the failure", "The check behind this section failed.", "<svg");
  }

  @Test
  void aFailedCheckHasNoVerdict() {
    assertThat(summary)
        .containsSubsequence(">check failed<", "<b>S2</b>", ">corrected<", "<b>S10</b>")
        .doesNotContain(">confirmed<");
  }

  @Test
  void givesTheReasonForASkipOrABrokenSetUp() {
    assertThat(summary)
        .contains("belongs to the full tier", "belongs to the paper tier", "The set-up broke.");
  }

  @Test
  void testsAndPropertiesSeeTheSeed() {
    assertThat(summary).contains(">seed 42</p>", "square with seed 42");
  }

  @Test
  void shrinksAFailingProperty() {
    assertThat(summary).contains("the number: 100, expected at most 99");
  }

  @Test
  void textStaysTextOnEveryPage() throws IOException {
    String errata = "errata-img-src-x-onerror-alert-1.html";
    assertThat(summary).contains("href=\"" + errata + "\"");
    for (String page : List.of(summary, Files.readString(folder.resolve(errata)))) {
      assertThat(page).contains("&lt;img src=x").doesNotContain("<img", "<i>", "<script");
    }
  }

  @Test
  void progressRisesToOne() {
    assertThat(PROGRESS).hasSizeGreaterThan(5).isSorted().endsWith(1.0);
  }

  @Test
  void aMissingTestEngineIsNamedAndNotPassedOver() {
    assertThatThrownBy(() -> TestLibraries.requireIn(ClassLoader.getPlatformClassLoader()))
        .hasMessageContaining("JupiterTestEngine");
  }

  @Test
  void refusesBadSettingsBeforeItWritesAnything() {
    Path unused = folder.resolve("unused");
    assertThatThrownBy(() -> Validation.of(Tier.QUICK).only("no such class").run(unused))
        .isInstanceOf(RefusedException.class);
    assertThatThrownBy(() -> Validation.of(Tier.QUICK).threads(0))
        .isInstanceOf(RefusedException.class);
    assertThatThrownBy(() -> Tier.parse("quik")).hasMessageContaining("quick, full or paper");
    assertThat(unused).doesNotExist();
  }
}
