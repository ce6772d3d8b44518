package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.cli.Invocation.ladder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class EffectiveCommandTest {
  @TempDir Path folder;

  @Test
  void csvIsTheReferenceTable() throws IOException {
    assertThat(ladder("effective --order 2 --format csv").text().lines())
        .containsExactlyInAnyOrderElementsOf(reference());
  }

  @Test
  void eachFormatHasItsForm() {
    assertThat(ladder("effective").text()).contains("to order 2", "T+(j) T-(j+1) + h.c.");
    assertThat(ladder("effective --format LaTeX").text()).contains("\\begin{document}");
    assertThat(ladder("effective --format json").json())
        .isEqualTo(ladder("effective --json").json());
  }

  @Test
  void extrasAppearOnlyWhenAskedFor() {
    JsonNode plain = ladder("effective --json").json();
    assertThat(plain.has("edgeTerms") || plain.has("series")).isFalse();
    assertThat(plain.get("terms").toString()).doesNotContainIgnoringCase("jcross");

    JsonNode full = ladder("effective --jcross --edges --series --json").json();
    assertThat(full.get("edgeTerms")).isNotEmpty();
    assertThat(full.at("/series/triplon")).isNotEmpty();
    assertThat(full.get("terms").toString()).containsIgnoringCase("jcross");
  }

  @Test
  void acceptsATableAsASpreadsheetSavesIt() throws IOException {
    String saved = "\uFEFF" + String.join("\r\n", reference()).replace(',', ';');
    assertThat(ladder("effective --check", table(saved)).text()).contains("agrees");
  }

  @Test
  void listsWhatIsWrongWithATableAndFails() throws IOException {
    String right = ladder("effective --order 1 --format csv").text();
    Path file = table(right.replace("Tz(j) Tz(j+1),J1,1/2", "Tz(j) Tz(j+1),J1,1/4"));
    JsonNode result = ladder("effective --json --check", file).json(1);
    assertThat(result.get("wrong")).hasSize(1);
    assertThat(result.at("/wrong/0/derived").asText()).isEqualTo("1/2");
    assertThat(result.get("missing")).isEmpty();
    assertThat(ladder("effective --order 2 --json --check", file).json(1).get("missing"))
        .isNotEmpty();
  }

  @Test
  void namesTheLineOfAnUnreadableRow() throws IOException {
    Path file = table("order,operator,monomial,coefficient\n1,1,J1,1/8\n1,Tz(j),J1,half\n");
    assertThat(ladder("effective --check", file).refusal()).containsIgnoringCase("line 3");
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("my table.csv"), text);
  }

  private static List<String> reference() throws IOException {
    String name = "/org/spinladder/validation/reference/effective-hamiltonian.csv";
    try (InputStream in = EffectiveCommandTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }
}
