package org.spinladder.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinladder.benchmarks.Bench;
import org.spinladder.benchmarks.Part;
import org.spinladder.benchmarks.Revision;
import org.spinladder.benchmarks.Setup;
import org.spinladder.benchmarks.Trial;
import org.spinladder.cli.Main;
import org.spinladder.cli.options.RunOptions;
import org.spinladder.cli.output.BenchResult;
import org.spinladder.cli.output.OutputDirectory;
import org.spinladder.model.RefusedException;
import org.spinladder.reports.Provenance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * {@code ladder bench}: times the engines, alone, beside other codes or beside another revision.
 */
@Command(
    name = "bench",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Times the engines: alone, beside other codes, or beside another revision.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ladder bench --only a,c,startup",
      "  ladder bench --peers --out bench --resume",
      "  ladder bench --against main"
    })
public final class BenchCommand implements Callable<Integer> {
  private static final int MOST_REPETITIONS = 1000;

  @Option(
      names = "--only",
      paramLabel = "part",
      split = ",",
      order = 1,
      description = "Only these of ${COMPLETION-CANDIDATES} (default: all).")
  List<Part> parts = List.of();

  @Option(
      names = "--peers",
      order = 2,
      description = "Also time TeNPy, block2 and QuSpin, which are installed with pip.")
  boolean peers;

  @Option(
      names = "--against",
      paramLabel = "GIT_REF",
      order = 3,
      description = "Build that revision, and fail if the checkout is slower beyond the noise.")
  @Nullable String against;

  @Option(
      names = "--repetitions",
      paramLabel = "n",
      order = 4,
      description = "Runs of each measurement (default 3, or 8 with --against).")
  @Nullable Integer repetitions;

  @Option(
      names = "--time-limit",
      paramLabel = "s",
      order = 5,
      description = "Seconds after which a peer is stopped, or no longer repeated (default 300).")
  int timeLimit = 300;

  @Option(
      names = "--venv",
      paramLabel = "DIR",
      order = 6,
      description = "Where the peers are installed (default ladder-results/peers).")
  @Nullable Path venv;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 7,
      description = "Where the results and their page go (default ladder-results/bench).")
  @Nullable Path out;

  @Option(
      names = "--resume",
      order = 8,
      description = "Keep the results in DIR, and measure what they lack.")
  boolean resume;

  @Option(
      names = "--merge",
      paramLabel = "FILE",
      order = 9,
      description = "Also put the parts of --only into this benchmarks.json, unless a trial fails.")
  @Nullable Path merge;

  @Option(
      names = "--renew-baseline",
      order = 10,
      description = "Time nothing: count the engines' work, and make that the regression baseline.")
  boolean renewBaseline;

  @Mixin RunOptions run = RunOptions.onOneThread();

  @Override
  public Integer call() {
    if (renewBaseline) {
      if (peers || against != null || resume || out != null || merge != null || !parts.isEmpty()) {
        throw new RefusedException(
            "--renew-baseline times nothing, so it takes no flags of a run.");
      }
      return run.print(run.watching(progress -> BaselineRenewal.in(home(), progress)));
    }
    if (peers && against != null) {
      throw new RefusedException("Give either --peers or --against, not both.");
    }
    if (merge != null && (against != null || parts.isEmpty())) {
      throw new RefusedException("--merge needs --only, and cannot go with --against.");
    }
    return run.print(measure(parts.stream().distinct().toList()));
  }

  private BenchResult measure(List<Part> chosen) {
    Setup setup = setup();
    BenchMerge target = merge == null ? null : new BenchMerge(merge, chosen);
    Revision revision = against == null ? null : Revision.named(against, setup);
    Bench alone = Bench.of(setup).withWidths(BenchWidths.class);
    Bench bench = peers ? alone.withPeers(OutputDirectory.place(venv, "peers"), this::note) : alone;
    BenchRun record = BenchRun.open(out, conditions(bench, revision), resume);
    List<Trial> trials =
        revision == null ? bench.trials(chosen) : revision.trials(chosen, this::note);
    BenchResult result = run.watching(progress -> record.complete(trials, timeLimit, progress));
    if (target != null && result.succeeded()) {
      target.take(result.results(), trials);
    }
    return result;
  }

  private Setup setup() {
    int count = Objects.requireNonNullElse(repetitions, against == null ? 3 : 8);
    if (count < 1 || count > MOST_REPETITIONS) {
      throw new RefusedException(
          "--repetitions must be from 1 to " + MOST_REPETITIONS + ", not " + count + ".");
    }
    RunOptions.requirePositive("--time-limit", timeLimit);
    String launcher = System.getProperty("spinladder.launcher");
    List<String> ladder =
        launcher != null
            ? List.of(launcher)
            : List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
    return new Setup(ladder, home(), run.threads(), run.seed, count, Duration.ofSeconds(timeLimit));
  }

  /** All that two samples must share to stand in one table. */
  private Map<String, String> conditions(Bench bench, @Nullable Revision revision) {
    Map<String, String> facts = new LinkedHashMap<>(Provenance.facts());
    facts.put("Dense algebra", bench.denseAlgebra());
    facts.put("Threads", Integer.toString(run.threads()));
    facts.put("First seed", Long.toString(run.seed));
    if (revision != null) {
      facts.put("Other revision", revision.label());
    }
    return facts;
  }

  private static Path home() {
    return Path.of(System.getProperty("spinladder.home", "")).toAbsolutePath();
  }

  private void note(String sentence) {
    run.command.commandLine().getErr().println(sentence);
  }
}
