package org.spinladder.reports;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** The version and commit of the code that is running. */
final class Build {
  private static final String UNKNOWN = "unknown";

  private Build() {}

  static String version() {
    return stamped("version").orElse(UNKNOWN);
  }

  /**
   * The hash, with {@code -dirty} if tracked files had changed. The launcher's build has no stamp,
   * since it outlives every commit that leaves the sources alone, so there git is asked.
   */
  static String commit() {
    return stamped("commit").or(() -> checkout().flatMap(Build::askGit)).orElse(UNKNOWN);
  }

  private static Optional<String> stamped(String key) {
    Properties stamp = new Properties();
    try (InputStream in = Build.class.getResourceAsStream("build.properties")) {
      if (in != null) {
        stamp.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Optional.ofNullable(stamp.getProperty(key)).filter(value -> !value.contains("${"));
  }

  /** The checkout of this project that holds these classes, and not just any repository. */
  private static Optional<Path> checkout() {
    CodeSource source = Build.class.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Stream.iterate(
              Path.of(source.getLocation().toURI()), Objects::nonNull, Path::getParent)
          .filter(folder -> Files.exists(folder.resolve("reports/src/main/java/org/spinladder")))
          .findFirst()
          .filter(root -> Files.exists(root.resolve(".git")));
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> askGit(Path root) {
    return ShortAnswer.of(
        "git",
        "-C",
        root.toString(),
        "describe",
        "--always",
        "--dirty",
        "--abbrev=40",
        "--exclude=*");
  }
}
