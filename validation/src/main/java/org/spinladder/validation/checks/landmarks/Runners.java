package org.spinladder.validation.checks.landmarks;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.spinladder.runner.Runner;

/** The runners that the landmarks of one run share, so that no two solve the same sector. */
final class Runners {
  private final Optional<Path> folder;
  private final Map<Double, Runner> byTolerance = new ConcurrentHashMap<>();

  /** With a folder, an interrupted run goes on where it stopped. */
  Runners(Optional<Path> folder) {
    this.folder = folder;
  }

  Optional<Path> folder() {
    return folder;
  }

  /** Tolerances are kept apart, or a result would depend on which check came first. */
  Runner to(double tolerance) {
    return byTolerance.computeIfAbsent(
        tolerance,
        unused -> {
          Runner runner = Runner.standard().tolerance(tolerance).threads(1);
          return folder
              .map(place -> runner.keepIn(place.resolve("to-" + tolerance)))
              .orElse(runner);
        });
  }
}
