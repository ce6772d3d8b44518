package org.spinladder.phasediagram.internal.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.Stream;
import org.spinladder.model.RefusedException;
import org.spinladder.model.internal.WholeFile;

/** The writes to a store's directory. A kill or a full disk leaves each file whole, old or new. */
public record Disk(Path root) {
  private static final String DRAFTS = ".drafts";

  /** A draft lives for seconds at most, so an older one was left by a killed process. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  public Path write(Path target, byte[] content) {
    try {
      makeDirectory(root.resolve(DRAFTS));
      makeDirectory(requireNonNull(target.toAbsolutePath().getParent()));
      return WholeFile.write(target, root.resolve(DRAFTS), out -> out.write(content));
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  /** Moves a damaged file out of the way, and returns the sentence that tells of it. */
  public String setAside(Path file) {
    Path aside =
        root.resolve("damaged")
            .resolve(UUID.randomUUID().toString().substring(0, 8) + "-" + file.getFileName());
    try {
      makeDirectory(root.resolve("damaged"));
      Files.move(file, aside, StandardCopyOption.ATOMIC_MOVE);
      return "%s is damaged: it is kept as %s, and made again.".formatted(file, aside);
    } catch (NoSuchFileException e) {
      return file + " is damaged, and another process has set it aside.";
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  /** Makes the directory, and clears it of abandoned drafts. */
  public void prepare() {
    prepare(root.resolve(DRAFTS));
    prepare(root.resolve(ResultStore.CHECKPOINTS));
  }

  public void remove(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  private void prepare(Path folder) {
    long before = Instant.now().minus(ABANDONED).toEpochMilli();
    try {
      makeDirectory(folder);
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(
                file ->
                    file.getFileName().toString().startsWith(".")
                        && file.toFile().lastModified() < before)
            .forEach(this::remove);
      }
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  public RefusedException refusal(IOException e) {
    return new RefusedException(
        "Results cannot be kept in %s (%s): mend that, and the same command resumes."
            .formatted(root, reason(e)));
  }

  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason == null ? "a file is in the way" : reason;
  }

  /** The library's method fails on a link to a directory. */
  static void makeDirectory(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
  }
}
