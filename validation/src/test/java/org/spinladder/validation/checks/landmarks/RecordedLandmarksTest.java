package org.spinladder.validation.checks.landmarks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spinladder.reports.Table;
import org.spinladder.reports.internal.RunData;
import org.spinladder.reports.internal.RunResult;
import org.spinladder.reports.page.Block;

/** Holds docs/landmarks.md to the recorded run. */
final class RecordedLandmarksTest {
  private static final Path PAGE = Path.of("../docs/landmarks.md");
  private static final RunResult RECORD = RunData.read(Path.of("../docs/landmarks.json"));

  /** A comment with the title of a table, and the table below it. */
  private static final Pattern TABLE = Pattern.compile("<!-- recorded: (.*) -->\n\n(?:\\|.*\n)*");

  @Test
  void theRecordIsAWholePaperTierOfOneCommit() {
    assertThat(RECORD.facts().get(RunResult.TIER)).startsWith("paper");
    assertThat(RECORD.facts().get(RunResult.COMMIT)).matches("\\p{XDigit}{40}");
    assertThat(RECORD.passed()).isEqualTo(RECORD.checks());
    assertThat(RECORD.claims().stream().map(claim -> claim.id() + " " + claim.statement()))
        .containsExactlyElementsOf(
            Stream.of(Landmark.values()).map(claim -> claim + " " + claim.statement).toList());
  }

  @Test
  void thePageHasTheRecordedTables() throws IOException {
    String page = Files.readString(PAGE);
    assertThat(page).contains("<!-- recorded: Verdicts -->");
    String renewed =
        TABLE.matcher(page).replaceAll(found -> Matcher.quoteReplacement(table(found.group(1))));
    Files.writeString(Files.createDirectories(Path.of("target")).resolve("landmarks.md"), renewed);
    assertThat(page)
        .as("the page; validation/target/landmarks.md is the same with the recorded tables")
        .isEqualTo(renewed);
  }

  private static String table(String title) {
    Table table =
        Stream.concat(Stream.of(verdicts()), shown())
            .filter(one -> one.title().equals(title))
            .findFirst()
            .orElseThrow(() -> new AssertionError("The record has no table " + title));
    List<String> rule = table.header().stream().map(column -> "---").toList();
    return Stream.concat(Stream.of(table.header(), rule), table.rows().stream())
        .map(cells -> "| " + String.join(" | ", cells) + " |\n")
        .collect(joining("", "<!-- recorded: " + title + " -->\n\n", ""));
  }

  private static Table verdicts() {
    return new Table(
        "Verdicts",
        List.of("", "the paper's claim", "verdict", "measured"),
        RECORD.claims().stream()
            .map(c -> List.of(c.id(), c.statement(), c.verdict().toString(), c.finding()))
            .toList());
  }

  private static Stream<Table> shown() {
    return RECORD.checks().stream()
        .flatMap(check -> check.findings().exhibits().stream())
        .flatMap(exhibit -> exhibit.section().blocks().stream())
        .filter(Block.Tabulated.class::isInstance)
        .map(block -> ((Block.Tabulated) block).table());
  }
}
