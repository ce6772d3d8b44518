package org.spinladder.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final Table PAIRS = Table.of("Pairs", "name", "value");

  @Test
  void writesNumbersAsNumbers() {
    assertThat(PAIRS.row("E", -4.5).row("error", 2e-9).row("M", -3).csv())
        .isEqualTo("name,value\nE,-4.5\nerror,2e-9\nM,-3\n");
  }

  @Test
  void quotesSeparatorsQuotesAndLineBreaks() {
    assertThat(PAIRS.row("a, \"b\"", "c\nd").csv())
        .isEqualTo("name,value\n\"a, \"\"b\"\"\",\"c\nd\"\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+J1", "-3*J2/8", "@SUM(A1)", " =1", "\t=1"})
  void keepsASpreadsheetFromRunningText(String text) {
    assertThat(PAIRS.row(text, 1).csv()).endsWith("\n'" + text + ",1\n");
  }

  @Test
  void refusesARowOfAnotherLength() {
    assertThatIllegalArgumentException().isThrownBy(() -> PAIRS.row("alone"));
  }
}
