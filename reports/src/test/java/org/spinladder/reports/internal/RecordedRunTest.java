package org.spinladder.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spinladder.reports.internal.SampleRun.bare;
import static org.spinladder.reports.internal.SampleRun.landmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.RefusedException;
import org.spinladder.reports.page.Section;

class RecordedRunTest {
  private static final RunResult RECORDED = SampleRun.recorded("L1", "L2", "L3", "L4", "L5");

  /** It has no check of L5, and that of L4 broke before it named its claim. */
  private static final RunResult RUN =
      SampleRun.of(
          landmark("L1", Status.PASSED),
          landmark("L2", Status.SKIPPED),
          landmark("L3", Status.FAILED),
          bare("L4 is judged", Status.BROKEN));

  @TempDir Path folder;

  @Test
  void standsInForWhatWasNotComputedButNeverForAFailure() {
    assertThat(ids(RecordedRun.skippedBy(RUN, RECORDED))).containsExactly("L2");
    assertThat(ids(RecordedRun.missingFrom(RUN, RECORDED))).containsExactly("L2", "L5");
  }

  @Test
  void isLabelledWithItsCommitAndLeavesTheVerdictAlone() throws IOException {
    String label = "From the recorded run of commit 0123456789<";
    assertThat(SampleRun.summary(RUN, RecordedRun.skippedBy(RUN, RECORDED), folder))
        .contains("1 passed, 2 failed, 1 skipped", "commit 0123456789: 1 of the 3.")
        .containsSubsequence(
            "<b>L2</b>", "found for L2", label, "L2: widths", label, "numbers of L2")
        .doesNotContain(">skipped<");
    assertThat(folder.resolve("data/claims.csv"))
        .content()
        .contains("L2,corrected,statement of L2,found for L2,0123456789\n", "found for L1,\n");
    assertThat(RunData.read(folder)).isEqualTo(RUN);
  }

  @Test
  void suppliesFurtherEvidenceOnAClaimUnlessThisRunHasIt() {
    Findings.Exhibit curve =
        new Findings.Exhibit(Findings.Exhibit.SUMMARY, Section.titled("L1: curve"));
    CheckResult further =
        SampleRun.check(
            "curve", Status.PASSED, new Findings(Map.of(), List.of(), List.of(), List.of(curve)));
    RunResult recorded =
        SampleRun.of(landmark("L1", Status.PASSED), further, bare("other", Status.PASSED));
    RunResult quick =
        SampleRun.of(
            landmark("L1", Status.PASSED),
            bare("curve", Status.SKIPPED),
            bare("other", Status.SKIPPED));
    assertThat(RecordedRun.skippedBy(quick, recorded).checks()).containsExactly(further);
    assertThat(RecordedRun.missingFrom(recorded, recorded).checks()).isEmpty();
  }

  @Test
  void withoutItASkippedClaimSaysSo() throws IOException {
    assertThat(SampleRun.summary(RUN, RecordedRun.missingFrom(RUN, RunResult.NONE), folder))
        .containsSubsequence(">skipped</span><div><b>L2</b>", "It belongs to the full tier.");
  }

  @Test
  void isNoPartOfAnOutsideSolversReport() {
    RunResult outside = new RunResult(Map.of(RunResult.SOLVER, "solve"), List.of());
    assertThat(RecordedRun.missingFrom(outside, RECORDED).checks()).isEmpty();
  }

  @Test
  void aRunWithoutAVerdictIsRefused() throws IOException {
    SampleRun.stored(SampleRun.of(landmark("L2", Status.SKIPPED)), folder);
    assertThatThrownBy(() -> RecordedRun.read(folder))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("no verdict");
  }

  @Test
  void theBuildCarriesTheFileOfTheDocs() {
    Path file = Path.of("../docs/landmarks.json");
    assertThat(RecordedRun.shipped())
        .isEqualTo(Files.exists(file) ? RecordedRun.read(file) : RunResult.NONE);
  }

  private static List<String> ids(RunResult run) {
    return run.claims().stream().map(Findings.Claim::id).toList();
  }
}
