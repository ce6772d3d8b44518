package org.spinladder.validation.checks.landmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Ladder;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.phasediagram.internal.store.Disk;
import org.spinladder.phasediagram.internal.store.Key;
import org.spinladder.phasediagram.internal.store.Result;
import org.spinladder.phasediagram.internal.store.ResultStore;
import org.spinladder.phasediagram.scan.Accuracy;
import org.spinladder.runner.Runner;
import org.spinladder.solver.Vmps;

/**
 * The folder {@code kept} of a report. Each build of the engines has a store of its own in it,
 * since a check must never pass on the numbers of other code.
 */
final class KeptFolder {
  /** The name of the numbers that a text file held. */
  static final String NUMBERS = "numbers";

  private static final String TEXT_FORMAT = "spin-ladder kept result, format 1";

  private KeptFolder() {}

  /**
   * The folder for this build. Results that are still text files are first copied to their stores.
   */
  static Path open(Path report) {
    Path kept = report.resolve("kept");
    File[] texts = kept.toFile().listFiles((folder, name) -> name.endsWith(".txt"));
    for (File file : texts == null ? new File[0] : texts) {
      migrate(file.toPath());
    }
    return kept.resolve(
        Fingerprint.of(
            List.of(
                Ladder.class,
                Vmps.class,
                EffectiveHamiltonian.class,
                ExactDiagonalization.class,
                Runner.class)));
  }

  /** The finished result of a job that is known by one line. */
  static ResultStore.Entry entry(
      Map<String, List<Double>> values, Map<String, String> words, double seconds) {
    return new ResultStore.Entry(
        new Result(Double.NaN, Double.NaN, false, true, seconds, values, words),
        new Accuracy(0, Accuracy.UNCAPPED));
  }

  /**
   * Its lines are the format, the build, the job, the seconds with the numbers, and their CRC-32.
   */
  private static void migrate(Path file) {
    List<String> lines;
    try {
      lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
    } catch (IOException e) {
      return; // Like a damaged one, it is computed again.
    }
    if (lines.size() != 5
        || !lines.get(0).equals(TEXT_FORMAT)
        || !lines.get(1).matches("\\p{XDigit}+")) {
      return;
    }
    CRC32 checksum = new CRC32();
    checksum.update(String.join("\n", lines.subList(0, 4)).getBytes(UTF_8));
    ResultStore store = new ResultStore(new Disk(file.resolveSibling(lines.get(1))));
    Key key = Key.of(lines.get(2));
    if (lines.get(4).equals(Long.toHexString(checksum.getValue())) && store.read(key).isEmpty()) {
      List<Double> numbers = Stream.of(lines.get(3).split(" ")).map(Double::valueOf).toList();
      store.write(
          key,
          entry(Map.of(NUMBERS, numbers.subList(1, numbers.size())), Map.of(), numbers.get(0)));
    }
  }
}
