package org.spinladder.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.RefusedException;
import org.spinladder.model.internal.WholeFile;

/** Where a command's files go. It is tried before the computation, and made only after it. */
public final class OutputDirectory {
  private static final Path DEFAULT_PARENT = Path.of("ladder-results");

  private final Path path;

  private OutputDirectory(Path path) {
    this.path = path;
  }

  /**
   * Refuses a directory in which the named files could not be written.
   *
   * @param chosen the value of {@code --out}
   * @param defaultName the directory's name if none was chosen
   */
  public static OutputDirectory of(@Nullable Path chosen, String defaultName, String... files) {
    OutputDirectory directory = new OutputDirectory(place(chosen, defaultName));
    directory.requireWritable();
    for (String file : files) {
      Path target = directory.path.resolve(file);
      if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
        throw directory.refusal(target + " is not a writable file");
      }
    }
    return directory;
  }

  /** A directory that is not tried beforehand. */
  public static OutputDirectory untried(Path path) {
    return new OutputDirectory(path);
  }

  /** The directory that was chosen, or one of the given name among the default results. */
  public static Path place(@Nullable Path chosen, String defaultName) {
    return chosen == null ? DEFAULT_PARENT.resolve(defaultName) : chosen;
  }

  /** Replaces a file in one step, so that a full disk leaves the old one whole. */
  public Path write(String name, String content) {
    return write(name, content.getBytes(UTF_8));
  }

  public Path write(String name, byte[] content) {
    return write(name, content, Optional.empty());
  }

  public Path path() {
    return path;
  }

  /** Also enters the file in a list of ours. */
  public Path write(String name, byte[] content, Optional<OwnFiles> list) {
    try {
      Path folder = path.resolve(name).toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (list.isPresent()) {
        list.get().add(name, content);
      }
      return WholeFile.write(path.resolve(name), content);
    } catch (IOException e) {
      throw refusal(reason(e));
    }
  }

  /** Permissions do not tell of read-only mounts or overlong names, so this really tries. */
  private void requireWritable() {
    Path existing = path.toAbsolutePath();
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(existing + " is not a directory");
    }
    try {
      Path probe = Files.createDirectory(existing.resolve(".ladder-" + UUID.randomUUID()));
      try {
        for (Path name : path.normalize()) {
          if (!List.of("", "..").contains(name.toString())) {
            Files.delete(Files.createDirectory(probe.resolve(name)));
          }
        }
      } finally {
        Files.delete(probe);
      }
    } catch (IOException e) {
      throw refusal(reason(e));
    }
  }

  private static String reason(IOException e) {
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason == null ? "it is not writable" : reason;
  }

  private RefusedException refusal(String reason) {
    return new RefusedException(
        "The results cannot be written to %s (%s): choose another place with --out."
            .formatted(path, reason));
  }
}
