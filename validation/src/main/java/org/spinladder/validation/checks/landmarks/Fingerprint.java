package org.spinladder.validation.checks.landmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Tells builds apart by their bytes, since a commit says nothing of edits made after it. */
final class Fingerprint {
  private Fingerprint() {}

  /** A checksum of the jar of each class, or in a folder of classes of its whole package. */
  static String of(List<Class<?>> types) {
    CRC32 checksum = new CRC32();
    try {
      for (Class<?> type : types) {
        try (Stream<Path> files = Files.walk(codeOf(type))) {
          for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
            checksum.update(Files.readAllBytes(file));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The engines' own code cannot be read.", e);
    }
    return Long.toHexString(checksum.getValue());
  }

  private static Path codeOf(Class<?> type) throws IOException {
    try {
      Path source = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Files.isDirectory(source)
          ? source.resolve(type.getPackageName().replace('.', '/'))
          : source.toRealPath();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
