package org.spinladder.validation.checks.landmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.spinladder.model.Ladder;
import org.spinladder.model.internal.WholeFile;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.solver.Vmps;

/**
 * The numbers of finished jobs, which the checks of a run share. With a folder each is also kept in
 * a file, so that an interrupted run goes on where it stopped. A file that is damaged, or of other
 * code, is computed again.
 */
final class KeptResults {
  private static final String FORMAT = "spin-ladder kept result, format 1";

  /**
   * What a job gave.
   *
   * @param seconds the CPU time of the thread that finished it
   * @param earlier whether it was read from the file of an earlier run
   */
  record Result(List<Double> numbers, double seconds, boolean earlier) {}

  private final Optional<Path> folder;
  private final String code;
  private final Map<String, Object> turns = new ConcurrentHashMap<>();
  private final Map<String, Result> finished = new ConcurrentHashMap<>();

  KeptResults(Optional<Path> folder, String code) {
    this.folder = folder;
    this.code = code;
  }

  /** For this run alone. */
  static KeptResults inMemory() {
    return new KeptResults(Optional.empty(), "");
  }

  /** In the subfolder {@code kept} of a report. */
  static KeptResults in(Path report) {
    return new KeptResults(
        Optional.of(report.resolve("kept")),
        Fingerprint.of(List.of(Ladder.class, Vmps.class, EffectiveHamiltonian.class)));
  }

  /**
   * The result of a job. A second thread that asks for it waits for the first.
   *
   * @param job one line with all that decides it
   * @param compute is given a file for a checkpoint, which is removed once the numbers are kept
   */
  Result of(String job, Function<Optional<Path>, List<Double>> compute) {
    synchronized (turns.computeIfAbsent(job, name -> new Object())) {
      Result result = finished.get(job);
      if (result == null) {
        result =
            folder.isEmpty() ? timed(compute, Optional.empty()) : kept(folder.get(), job, compute);
        finished.put(job, result);
      }
      return result;
    }
  }

  private Result kept(Path place, String job, Function<Optional<Path>, List<Double>> compute) {
    String heading = String.join("\n", FORMAT, code, job, "");
    String name = UUID.nameUUIDFromBytes(heading.getBytes(UTF_8)).toString();
    Path file = place.resolve(name + ".txt");
    Path checkpoint = place.resolve(name + ".mps");
    try {
      Optional<Result> earlier = read(file, heading);
      if (earlier.isPresent()) {
        return earlier.get();
      }
      if (!Files.isDirectory(place)) {
        Files.createDirectories(place);
      }
      Result result = timed(compute, Optional.of(checkpoint));
      String line =
          Stream.concat(Stream.of(result.seconds()), result.numbers().stream())
              .map(String::valueOf)
              .collect(joining(" "));
      WholeFile.write(file, sealed(heading + line).getBytes(UTF_8));
      Files.deleteIfExists(checkpoint);
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException("A result cannot be kept in " + place + ".", e);
    }
  }

  private static Result timed(
      Function<Optional<Path>, List<Double>> compute, Optional<Path> checkpoint) {
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    List<Double> numbers = compute.apply(checkpoint);
    long after = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    return new Result(numbers, (after - before) / 1e9, false);
  }

  private static Optional<Result> read(Path file, String heading) throws IOException {
    String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    int end = text.indexOf('\n', heading.length());
    if (end < 0 || !text.equals(sealed(heading + text.substring(heading.length(), end)))) {
      return Optional.empty();
    }
    List<Double> line =
        Stream.of(text.substring(heading.length(), end).split(" ")).map(Double::valueOf).toList();
    return Optional.of(new Result(line.subList(1, line.size()), line.get(0), true));
  }

  private static String sealed(String text) {
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(UTF_8));
    return text + "\n" + Long.toHexString(checksum.getValue()) + "\n";
  }
}
