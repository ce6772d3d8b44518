package org.spinladder.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.cli.Invocation.ladder;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.cli.output.Printout;
import org.spinladder.validation.Outcome;
import org.spinladder.validation.Tier;

final class ValidateCommandTest {
  @Test
  void runsTheChecksAndWritesBothPages(@TempDir Path folder) {
    JsonNode result =
        ladder("validate --json --only DerivationCheck --threads 1 --out", folder).json();
    assertThat(result.get("passed").intValue()).isPositive();
    assertThat(result.get("failed").intValue()).isZero();
    assertThat(result.get("skipped").isInt()).isTrue();
    assertThat(folder.resolve("index.html")).isNotEmptyFile();
    assertThat(folder.resolve("allure/index.html")).isNotEmptyFile();
  }

  @Test
  void aFailureIsNamedAndFailsTheCommand() {
    Printout verdict =
        new ValidateCommand.Verdict(
            Tier.QUICK,
            new Outcome(3, 1, List.of("A claim"), List.of("Its cause"), Path.of("index.html")));
    assertThat(verdict.succeeded()).isFalse();
    assertThat(verdict.text())
        .startsWith("FAILED: 3 passed, 1 failed, 1 skipped")
        .contains("A claim", "Its cause");
  }

  @Test
  void aSolverThatCannotBeRunIsRefusedAndNothingIsWritten(@TempDir Path folder) {
    Path out = folder.resolve("report");
    assertThat(ladder("validate --out", out, "--solver", folder.resolve("absent")).refusal())
        .contains("cannot be run", "absent");
    assertThat(ladder("validate --out", out, "--solver", " ").refusal())
        .contains("needs a command");
    assertThat(ladder("validate --solver cat --time-limit 0 --out", out).refusal())
        .contains("time limit");
    assertThat(ladder("validate --time-limit 5 --out", out).refusal()).contains("--solver");
    assertThat(ladder("validate --solver cat --only nothing --out", out).refusal())
        .contains("'nothing'");
    assertThat(out).doesNotExist();
  }
}
