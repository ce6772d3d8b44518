package org.spinladder.validation.internal;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.reports.internal.CheckResult;
import org.spinladder.reports.internal.Findings;
import org.spinladder.reports.internal.RunResult;
import org.spinladder.reports.internal.Status;

class JournalTest {
  @Test
  void aRunThatDiedInMidLineKeepsWhatHadEndedAndFailsTheRest(@TempDir Path folder)
      throws IOException {
    Journal journal = new Journal(folder);
    journal.begin(Map.of("Seed", "7"));
    journal.put("ended", result("ended", Status.BROKEN));
    journal.put("cut off", result("cut off", Status.BROKEN));
    journal.put("ended", result("ended", Status.PASSED));
    Files.writeString(folder.resolve("journal.jsonl"), "{\"id\":\"cut off\",\"res", APPEND);

    RunResult run = journal.read();
    assertThat(run.facts()).containsEntry("Seed", "7");
    assertThat(run.passed()).containsExactly(result("ended", Status.PASSED));
    assertThat(run.failed()).containsExactly(result("cut off", Status.BROKEN));
  }

  private static CheckResult result(String id, Status status) {
    return new CheckResult(
        new CheckResult.Check(id, "group", id, id),
        status,
        "",
        "",
        new CheckResult.Timing(0, 1, "main"),
        Findings.NONE);
  }
}
