package org.spinladder.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.reports.internal.SampleRun.bare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
            "<header class=\"good\"><h1>Passed: 1 check, no failure</h1>",
            "1 passed, 0 failed, 1 skipped",
            "Tier: quick",
            "why it is SKIPPED")
        .doesNotContain("What failed");
  }

  @Test
  void aBrokenCheckFailsTheRun() throws IOException {
    assertThat(summary(bare("a", Status.PASSED), bare("b", Status.BROKEN)))
        .containsSubsequence(
            "<header class=\"bad\"><h1>Failed: 1 of 2 checks</h1>",
            "What failed",
            "why it is BROKEN",
            "<details open>");
  }

  @ParameterizedTest
  @CsvSource({"PASSED, confirmed", "SKIPPED, skipped", "FAILED, unresolved"})
  void aClaimStandsOnlyIfItsCheckPassed(Status status, String badge) throws IOException {
    CheckResult rich = SampleRun.rich();
    assertThat(
            summary(new CheckResult(rich.check(), status, "", "", rich.timing(), rich.findings())))
        .containsSubsequence(
            "<h3>Landmarks</h3>", ">" + badge + "</span><div><b>L1</b>", "three of them");
  }

  @Test
  void aRunOfNothingIsNoSuccess() throws IOException {
    assertThat(summary(bare("a", Status.SKIPPED)))
        .contains("<header class=\"bad\"><h1>No check ran</h1>");
  }

  private String summary(CheckResult... checks) throws IOException {
    ReportDirectory directory = ReportDirectory.cleared(folder);
    RunResult run = SampleRun.of(checks);
    new SummaryPage(run, new ClaimList(run.claims(), Map.of()), directory)
        .write(List.of(), List.of(), List.of(), History.NONE);
    return Files.readString(directory.summary());
  }
}
