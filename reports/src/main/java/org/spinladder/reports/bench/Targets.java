package org.spinladder.reports.bench;

import static org.spinladder.reports.bench.Spread.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spinladder.reports.Table;
import org.spinladder.reports.page.Section;

/** The project's speed targets beside what a run has measured. What it did not time is left out. */
final class Targets {
  /** The narrow bonds near the ends make a short ladder cheaper than its length says. */
  private static final double LINEAR = 1.15;

  private static final String MISSED = "MISSED";

  private final BenchmarkResults results;
  private final List<List<String>> rows = new ArrayList<>();

  private Targets(BenchmarkResults results) {
    this.results = results;
  }

  private static Targets judged(BenchmarkResults results) {
    Targets targets = new Targets(results);
    targets.lead("vmps", "A", 10, List.of("block2", "TeNPy"));
    targets.lead("vmps", "B", 10, List.of("block2", "TeNPy"));
    targets.lead("vmps", "C", 1, List.of("block2"));
    targets.sweeps();
    targets.allocation();
    targets.startUp();
    targets.infinite();
    return targets;
  }

  /** A sentence for each target that is missed. */
  static List<String> missed(BenchmarkResults results) {
    return judged(results).rows.stream()
        .filter(row -> row.get(3).equals(MISSED))
        .map(
            row ->
                "Missed: “%s” is %s, and should be %s."
                    .formatted(row.get(0), row.get(2), row.get(1)))
        .toList();
  }

  static Optional<Section> of(BenchmarkResults results) {
    Targets targets = judged(results);
    String title =
        results.busy() ? "By wall time, on a machine too busy to trust it" : "By wall time";
    Table table =
        new Table(title, List.of("quantity", "target", "measured", "verdict"), targets.rows);
    return Optional.of(Section.titled("Targets").table(table))
        .filter(any -> !targets.rows.isEmpty());
  }

  /** Judged only if all these peers ran: the one that is missing might be the fastest. */
  private void lead(String group, String workload, double factor, List<String> codes) {
    List<Sample> race = results.subjectsOf(group).getOrDefault(workload, List.of());
    List<Entrant> peers = Entrant.in(race).stream().filter(e -> codes.contains(e.code())).toList();
    Optional<Entrant> ours = Entrant.oursIn(race);
    if (ours.isPresent() && peers.size() == codes.size()) {
      Entrant best =
          peers.stream()
              .min(Comparator.comparingDouble(peer -> peer.toGoal().median()))
              .orElseThrow();
      String quantity = workload + ": warm time of " + best.code() + " over ours, ";
      lead(quantity + "to the goal", factor, best, ours.get().toGoal());
      lead(quantity + "to our own stop", factor, best, ours.get().toEnd());
    }
  }

  private void lead(String quantity, double factor, Entrant peer, Spread ours) {
    double ratio = peer.toGoal().median() / ours.median();
    String verdict = ratio >= factor ? "met" : peer.bounded() ? "undecided" : MISSED;
    rows.add(List.of(quantity, "at least " + text(factor), peer.marked(text(ratio)), verdict));
  }

  private void infinite() {
    for (String workload : results.subjectsOf(RaceSections.INFINITE).keySet()) {
      lead(RaceSections.INFINITE, workload, 10, List.of("TeNPy"));
    }
    for (WidthRuns runs : WidthRuns.in(results)) {
      String workload = runs.infinite().subject();
      int limit = workload.startsWith("weak rungs") ? 20 : 1;
      Spread seconds = runs.seconds();
      add(workload + ": width to 1% (s)", "under " + limit, seconds, seconds.median() < limit);
      atLeast(workload + ": time of open ladders over that", 50, runs.speedUp());
    }
    for (Sample run : results.measuredIn("width memory")) {
      atMost(
          "%s: resident memory at m = %s (GB)".formatted(run.subject(), text(run.last("states"))),
          1,
          run.last("residentBytes") / 1e9);
    }
  }

  private void allocation() {
    for (Sample kernel : results.measuredIn("kernels")) {
      if (kernel.subject().startsWith("Davidson")) {
        atMost("heap bytes of a Davidson iteration", 0, kernel.value("allocatedBytes"));
      }
    }
  }

  private void sweeps() {
    for (Sweeps large : Sweeps.in(results, "large")) {
      if (large.median("threads") == 1) {
        atLeast("D: share of the DGEMM rate", 0.5, large.share());
        atMost("D: resident memory (GB)", 4, large.median("residentBytes") / 1e9);
      }
    }
    ScalingSections.threadedJobs(results)
        .forEach(
            (job, times) ->
                atLeast("two threads over one, on " + job, 1.6, ScalingSections.speedUp(times, 2)));
    List<Sweeps> lengths = Sweeps.in(results, "rungs");
    if (lengths.size() > 1) {
      atMost("power of N in a sweep's time", LINEAR, Sweeps.exponent(lengths, "rungs", "seconds"));
      atMost(
          "power of N in its work space", LINEAR, Sweeps.exponent(lengths, "rungs", "solverBytes"));
    }
  }

  private void startUp() {
    for (Map.Entry<String, List<Sample>> command : results.subjectsOf("startup").entrySet()) {
      Spread seconds = Spread.of(command.getValue(), run -> run.value("processSeconds"));
      add("ladder " + command.getKey() + " (s)", "under 1", seconds, seconds.median() < 1);
    }
    Entrant.oursIn(results.subjectsOf("vmps").getOrDefault("A", List.of()))
        .ifPresent(
            ours ->
                atMost(
                    "A: whole process over the complete warm solve of %s s"
                        .formatted(text(ours.toEnd().median())),
                    2.5,
                    ours.process().median() / ours.toEnd().median()));
  }

  private void atLeast(String quantity, double bound, double value) {
    if (Double.isFinite(value)) {
      add(quantity, "at least " + text(bound), text(value), value >= bound);
    }
  }

  private void atMost(String quantity, double bound, double value) {
    if (Double.isFinite(value)) {
      add(quantity, "at most " + text(bound), text(value), value <= bound);
    }
  }

  private void add(String quantity, String target, Object measured, boolean met) {
    rows.add(List.of(quantity, target, measured.toString(), met ? "met" : MISSED));
  }
}
