package org.spinladder.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TextRunTest {
  @ParameterizedTest
  @CsvSource({
    "J1 = 0.1 J⊥, J[1] = 0.1 J[⊥]",
    "Δ_rung / J∥, Δ[rung] / J[∥]",
    "energy − h Sz, energy − h S[z]",
    "my_solver J12 Szeged, my_solver J12 Szeged"
  })
  void onlyTheSymbolsOfTheModelGetSubscripts(String text, String shown) {
    StringBuilder marked = new StringBuilder();
    TextRun.of(text)
        .forEach(run -> marked.append(run.subscript() ? "[" + run.text() + "]" : run.text()));
    assertThat(marked).hasToString(shown);
  }
}
