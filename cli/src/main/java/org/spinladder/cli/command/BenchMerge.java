package org.spinladder.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.spinladder.benchmarks.Part;
import org.spinladder.benchmarks.Trial;
import org.spinladder.model.RefusedException;
import org.spinladder.model.internal.WholeFile;
import org.spinladder.reports.bench.BenchmarkResults;
import org.spinladder.reports.bench.Sample;

/** Renews some parts in the stored results of another run, such as the published one. */
final class BenchMerge {
  private final Path file;
  private final BenchmarkResults stored;
  private final List<Part> parts;

  /** Refuses a file that holds no run or cannot be written, before anything is measured. */
  BenchMerge(Path file, List<Part> parts) {
    this.file = file;
    this.parts = parts;
    stored = BenchmarkResults.read(file);
    if (!Files.isWritable(file)) {
      throw unwritable();
    }
  }

  /** Takes what belongs to the trials, since a resumed run may hold other parts too. */
  void take(BenchmarkResults run, List<Trial> trials) {
    List<Sample> samples =
        run.samples().stream()
            .filter(one -> trials.stream().anyMatch(trial -> BenchRun.alike(one, trial)))
            .toList();
    BenchmarkResults merged =
        stored.renewedBy(
            new BenchmarkResults(run.conditions(), samples),
            parts.stream().map(Part::toString).toList());
    try {
      WholeFile.write(file, merged.json().getBytes(UTF_8));
    } catch (IOException e) {
      throw unwritable();
    }
  }

  private RefusedException unwritable() {
    return new RefusedException(
        "The results cannot be merged, since " + file + " is not writable.");
  }
}
