package org.spinladder.validation.checks.regression;

import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinladder.model.Progress;
import org.spinladder.reports.Table;
import org.spinladder.validation.reference.ReferenceTable;

/**
 * The stored costs of the guard's cases. They come from our own engines, and prove no energy right.
 */
public final class RegressionBaseline {
  private static final String FILE = "regression-baseline.csv";

  /** Where the baseline lies in a checkout. */
  public static final String SOURCE =
      "validation/src/main/resources/org/spinladder/validation/reference/" + FILE;

  static final String RENEWAL = "./ladder bench --renew-baseline";
  static final String TITLE = "spin-ladder regression baseline, format 1";

  private final Map<String, Cost> costs;

  RegressionBaseline(Map<String, Cost> costs) {
    this.costs = costs;
  }

  /** Solves every case, and gives the text of a new baseline. */
  public static String renewed(Progress progress) {
    Map<String, Cost> costs = new LinkedHashMap<>();
    for (Case job : Case.ALL) {
      progress.report((double) costs.size() / Case.ALL.size(), job.name());
      costs.put(job.name(), job.cost());
    }
    return "# %s\n# Our own results, not outside values. Written by %s\n%s"
        .formatted(TITLE, RENEWAL, new RegressionBaseline(costs).table().csv());
  }

  static RegressionBaseline stored() {
    return parse(ReferenceTable.named(FILE));
  }

  static RegressionBaseline parse(ReferenceTable table) {
    if (!table.source().equals(TITLE)) {
      throw new IllegalStateException(
          "The baseline is not a " + TITLE + ": renew it with " + RENEWAL + ".");
    }
    return new RegressionBaseline(
        table.rows().stream().collect(toMap(row -> row.text("case"), RegressionBaseline::cost)));
  }

  Cost of(Case job) {
    Cost cost = costs.get(job.name());
    if (cost == null) {
      throw new IllegalStateException(
          "The baseline lacks the case '" + job + "': renew it with " + RENEWAL + ".");
    }
    return cost;
  }

  Table table() {
    Stream<String> counts = Stream.of(Count.values()).map(count -> count.column);
    return new Table(
        "Energy and work",
        Stream.concat(Stream.of("case", "energy"), counts).toList(),
        costs.entrySet().stream().map(entry -> row(entry.getKey(), entry.getValue())).toList());
  }

  private static List<String> row(String name, Cost cost) {
    Stream<String> counts =
        Stream.of(Count.values())
            .map(count -> cost.counts().containsKey(count) ? "" + cost.counts().get(count) : "");
    return Stream.concat(Stream.of(name, Double.toString(cost.energy())), counts).toList();
  }

  private static Cost cost(ReferenceTable.Row row) {
    return new Cost(
        row.number("energy"),
        Stream.of(Count.values())
            .filter(count -> !row.text(count.column).isEmpty())
            .collect(toMap(count -> count, count -> Long.parseLong(row.text(count.column)))));
  }
}
