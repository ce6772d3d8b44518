package org.spinladder.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

final class ProgressDisplayTest {
  private final StringWriter shown = new StringWriter();
  private long millis;

  @Test
  void aShortJobShowsNothing() {
    report(0, 900);
    assertThat(shown.toString()).isEmpty();
  }

  @Test
  void aLogGetsAboutOneLineAMinute() {
    report(0, 3_600_000);
    assertThat(shown.toString()).contains("after 1 s: working");
    assertThat(shown.toString().lines().count()).isBetween(60L, 80L);
  }

  @Test
  void aTerminalLineLeavesNoLineBehind() {
    report(60, 2_000);
    assertThat(shown.toString()).doesNotContain("\n").endsWith("\r" + " ".repeat(59) + "\r");
  }

  @Test
  void aNarrowTerminalKeepsTheEndOfTheStatus() {
    report(12, 1_000);
    assertThat(shown.toString()).startsWith("\r…s: working\r");
  }

  private void report(int columns, long duration) {
    try (ProgressDisplay display =
        new ProgressDisplay(new PrintWriter(shown), columns, () -> millis)) {
      for (; millis <= duration; millis += 100) {
        display.report((double) millis / duration, "working");
      }
    }
  }
}
