package org.spinladder.phasediagram.scan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.Stream;
import org.spinladder.model.RefusedException;

/** The writes to a scan's directory. A kill or a full disk leaves each file whole, old or new. */
record Disk(Path root) {
  private static final String DRAFTS = ".drafts";

  /** A draft lives for milliseconds, so an older one was left by a killed process. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  Path write(Path target, byte[] content) {
    Path draft = root.resolve(DRAFTS).resolve(UUID.randomUUID().toString());
    try {
      makeDirectory(root.resolve(DRAFTS));
      makeDirectory(requireNonNull(target.toAbsolutePath().getParent()));
      try {
        Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  /** Moves a damaged file out of the way, and returns the sentence that tells of it. */
  String setAside(Path file) {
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
  void prepare() {
    try {
      makeDirectory(root.resolve(DRAFTS));
      long before = Instant.now().minus(ABANDONED).toEpochMilli();
      try (Stream<Path> drafts = Files.list(root.resolve(DRAFTS))) {
        for (Path draft : drafts.filter(d -> d.toFile().lastModified() < before).toList()) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  RefusedException refusal(IOException e) {
    return new RefusedException(
        "The scan cannot write to %s (%s): mend that, and the same command resumes."
            .formatted(root, reason(e)));
  }

  static String reason(IOException e) {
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
  private static void makeDirectory(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
  }
}
