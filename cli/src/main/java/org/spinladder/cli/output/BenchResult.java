package org.spinladder.cli.output;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.spinladder.reports.bench.BenchmarkPage;
import org.spinladder.reports.bench.BenchmarkResults;
import org.spinladder.reports.page.Block;
import org.spinladder.reports.page.Section;

/**
 * The tables of a benchmark run.
 *
 * @param results what was measured
 * @param file where it is stored
 * @param page where it is shown with its figures
 */
public record BenchResult(BenchmarkResults results, Path file, Path page) implements Printout {
  @Override
  public String text() {
    return tables().map(table -> table.title() + "\n" + aligned(table) + "\n\n").collect(joining())
        + Table.ofFacts().row("results", file).row("page", page);
  }

  @Override
  public Json json() {
    return new Json()
        .with("results", file)
        .with("page", page)
        .with("failures", warnings())
        .with("tables", tables().map(BenchResult::asJson).toList());
  }

  @Override
  public boolean succeeded() {
    return warnings().isEmpty();
  }

  @Override
  public List<String> warnings() {
    return BenchmarkPage.failures(results);
  }

  /** Each under the title of its section and its own. */
  private Stream<org.spinladder.reports.Table> tables() {
    return BenchmarkPage.sections(results).stream().flatMap(BenchResult::tablesOf);
  }

  private static Stream<org.spinladder.reports.Table> tablesOf(Section section) {
    return section.blocks().stream()
        .flatMap(block -> block instanceof Block.Tabulated it ? Stream.of(it.table()) : Stream.of())
        .map(
            table ->
                new org.spinladder.reports.Table(
                    section.title() + ". " + table.title(), table.header(), table.rows()));
  }

  private static Table aligned(org.spinladder.reports.Table table) {
    Table text = Table.ofFacts().row(table.header().toArray());
    table.rows().forEach(row -> text.row(row.toArray()));
    return text;
  }

  private static Json asJson(org.spinladder.reports.Table table) {
    return new Json()
        .with("title", table.title())
        .with("header", table.header())
        .with("rows", table.rows());
  }
}
