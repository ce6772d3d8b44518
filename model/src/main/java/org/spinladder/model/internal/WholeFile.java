package org.spinladder.model.internal;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Replaces a file in one step, so that a kill or a full disk leaves it whole, old or new. */
public final class WholeFile {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /** Writes through a hidden draft beside the file. */
  public static Path write(Path file, byte[] content) throws IOException {
    return write(file, file.resolveSibling(""), out -> out.write(content));
  }

  /** Writes through a draft in the folder {@code drafts}, which must be on the same file system. */
  public static Path write(Path file, Path drafts, Content content) throws IOException {
    Path draft = drafts.resolve(".ladder-" + UUID.randomUUID());
    try {
      Files.createFile(draft);
      // A channel would refuse the last writes of a thread that has been interrupted.
      try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
        OutputStream out = new BufferedOutputStream(stream);
        content.writeTo(out);
        out.flush();
        stream.getFD().sync();
      }
      return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
