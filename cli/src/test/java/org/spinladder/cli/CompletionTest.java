package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.spinladder.cli.Invocation.ladder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads the script into bash, and presses the tab key. */
final class CompletionTest {
  private static final String TAB =
      """
      source "$0"
      COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
      "$(complete -p ladder | sed 's/.*-F \\([^ ]*\\).*/\\1/')" 2>/dev/null
      echo "${COMPREPLY[@]}"
      """;

  @TempDir static Path folder;
  private static Path script;

  @BeforeAll
  static void writeTheScript() throws IOException {
    script = Files.writeString(folder.resolve("completion"), ladder("completion").text());
  }

  @ParameterizedTest(name = "{0} gives {1}")
  @CsvSource({
    "ladder cur, curve",
    "ladder energy --bo, --bond-dim",
    "ladder energy --parity o, odd",
    "ladder scan --executor s, slurm",
    "ladder validate --tier f, full"
  })
  void completes(String typed, String offered) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "There is no bash.");
    List<String> command = new ArrayList<>(List.of("/bin/bash", "-c", TAB, script.toString()));
    command.addAll(List.of(typed.split(" ", -1)));
    Process bash = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip()).isEqualTo(offered);
  }
}
