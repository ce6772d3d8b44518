package org.spinladder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.cli.Invocation.ladder;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class HelpTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"energy", "curve", "gap", "scan", "spectrum", "crossing", "effective", "validate"})
  void eachCommandIsListedAndItsExamplesParse(String name) {
    assertThat(ladder("--help").text()).containsPattern("\n  " + name + " ");
    String help = ladder(name + " --help").text();
    assertThat(help).contains("--threads", "--seed", "--json");
    List<String> examples =
        help.replaceAll("\\\\\\R +", "")
            .lines()
            .filter(line -> line.startsWith("  ladder " + name))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String[] args = example.replaceFirst(" *ladder ", "").replaceFirst(" >.*", "").split(" ", -1);
      assertThat(Main.commandLine(args).parseArgs(args).subcommand().commandSpec().name())
          .isEqualTo(name);
    }
  }
}
