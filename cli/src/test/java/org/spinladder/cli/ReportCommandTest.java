package org.spinladder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.cli.Invocation.ladder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ReportCommandTest {
  private static final String RUN =
      "{\"format\":\"spin-ladder run, format 1\",\"facts\":{},\"checks\":[]}";

  @TempDir Path folder;

  @Test
  void aFolderWithoutARunIsRefused() {
    assertThat(ladder("report", folder, "--out", folder.resolve("site")).refusal())
        .contains("no finished run");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "--bench, is no benchmark run",
    "--faults, no matrix of injected faults",
    "--landmarks, no verdict on any of the claims",
    "--history, is no history"
  })
  void aFileOfAnotherKindIsRefusedAndNothingIsWritten(String flag, String cause)
      throws IOException {
    Path run = Files.writeString(folder.resolve("run.json"), RUN);
    Path site = folder.resolve("site");
    assertThat(ladder("report", run, "--out", site, flag, run).refusal()).contains(cause);
    assertThat(site).doesNotExist();
  }
}
