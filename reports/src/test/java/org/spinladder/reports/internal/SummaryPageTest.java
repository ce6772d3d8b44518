package org.spinladder.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.reports.internal.SampleRun.bare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryPageTest {
  @TempDir Path folder;

  @Test
  void aSkippedCheckIsNamedWithItsReasonAndNotCountedAsPassed() throws IOException {
    assertThat(summary(bare("a", Status.PASSED), bare("b", Status.SKIPPED)))
        .containsSubsequence(
            "<header class=\"good\">",
            "<h1>Passed: 1 check, no failure</h1>",
            "1 passed, 0 failed, 1 skipped",
            "Tier: quick",
            "why it is SKIPPED")
        .doesNotContain("What failed");
  }

  @Test
  void aBrokenCheckFailsTheRun() throws IOException {
    assertThat(summary(bare("a", Status.PASSED), bare("b", Status.BROKEN)))
        .containsSubsequence(
            "<header class=\"bad\">",
            "<h1>Failed: 1 of 2 checks</h1>",
            "What failed",
            "why it is BROKEN",
            "<details open>");
  }

  @ParameterizedTest
  @CsvSource({"PASSED, confirmed", "SKIPPED, skipped"})
  void aClaimStandsOnlyIfItsCheckPassed(Status status, String badge) throws IOException {
    CheckResult rich = SampleRun.rich();
    assertThat(
            summary(new CheckResult(rich.check(), status, "", "", rich.timing(), rich.findings())))
        .containsSubsequence(
            "<h3>Landmarks</h3>", ">" + badge + "</span><div><b>L1</b>", "three of them");
  }

  @ParameterizedTest
  @CsvSource({"FAILED", "BROKEN"})
  void aFailedCheckLeavesItsVerdictInNoFile(Status status) throws IOException {
    assertThat(summary(SampleRun.landmark("L3", status)))
        .contains(">1 check failed<", ">0 corrected<", "statement of L3", "numbers of L3");
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile))
          .contains(folder.resolve("data/run.json"), folder.resolve("data/claims.csv"))
          .allSatisfy(
              file ->
                  assertThat(Files.readString(file).replaceAll(">0 \\w+<", ""))
                      .doesNotContainIgnoringCase("corrected", "unresolved", "found for L3"));
    }
  }

  @Test
  void theTallyCountsAndExplainsEachVerdict() throws IOException {
    assertThat(
            summary(
                SampleRun.rich(),
                SampleRun.landmark("L2", Status.PASSED),
                SampleRun.landmark("L3", Status.PASSED)))
        .containsSubsequence(
            "3 examined",
            ">1 confirmed<",
            "holds as stated",
            ">2 corrected<",
            "#claim-L2",
            "#claim-L3",
            ">0 not reproduced<");
  }

  @Test
  void aRunWithoutClaimsOrFiguresStillDefinesTheModelAndLinksToNothingThatItLacks()
      throws IOException {
    assertThat(summary(bare("a", Status.PASSED)))
        .contains("id=\"model\"", "<mi>α</mi>", "<mi>β</mi>")
        .doesNotContain("id=\"tally\"", "id=\"lead\"", "\"#claims", "\"#figures", "\"#history");
  }

  @Test
  void aRunOfNothingIsNoSuccess() throws IOException {
    assertThat(summary(bare("a", Status.SKIPPED)))
        .containsSubsequence("<header class=\"bad\">", "<h1>No check ran</h1>");
  }

  private String summary(CheckResult... checks) throws IOException {
    return SampleRun.summary(SampleRun.of(checks), RunResult.NONE, folder);
  }
}
