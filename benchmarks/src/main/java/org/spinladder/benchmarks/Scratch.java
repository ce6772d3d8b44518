package org.spinladder.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder, which is removed with all that is in it, also if the JVM is ended. */
final class Scratch implements AutoCloseable {
  private static final Path MEMORY = Path.of("/dev/shm");

  /** Containers often have only 64 MB there. */
  private static final long ROOMY = 2L << 30;

  private final Path folder;
  private final Thread onExit = new Thread(this::remove);

  /** In memory where the system has room, so that no code waits for a disk. */
  Scratch() {
    try {
      folder =
          Files.isWritable(MEMORY) && MEMORY.toFile().getUsableSpace() > ROOMY
              ? Files.createTempDirectory(MEMORY, "spin-ladder-bench-")
              : Files.createTempDirectory("spin-ladder-bench-");
    } catch (IOException e) {
      throw new UncheckedIOException("No temporary folder could be made: " + e.getMessage(), e);
    }
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      remove();
    }
  }

  Path folder() {
    return folder;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook finds nothing left to remove.
    }
  }

  private void remove() {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException leftOver) {
      // What a killed process was still writing is left to the system.
    }
  }
}
