package org.spinladder.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.spinladder.model.RefusedException;

/**
 * The virtual environment that holds the pinned peers. Each is installed when it is first asked
 * for.
 */
final class PythonEnvironment {
  private static final String MARK = "spin-ladder-peers";
  private static final String RECENT_ENOUGH = "import sys; sys.exit(sys.version_info < (3, 11))";

  private final Path folder;
  private final Path home;
  private final String systemPython;
  private final Consumer<String> notes;
  private final Map<Peer, Optional<String>> obstacles = new EnumMap<>(Peer.class);

  /** Refuses a folder that holds anything else. */
  PythonEnvironment(Path folder, Path home, String systemPython, Consumer<String> notes) {
    this.folder = folder.toAbsolutePath();
    this.home = home.toAbsolutePath();
    this.systemPython = systemPython;
    this.notes = notes;
    if (Files.exists(folder) && !Files.exists(folder.resolve(MARK)) && !isEmptyFolder(folder)) {
      throw new RefusedException(
          "%s is not an environment that ladder bench has made: name a new folder with --venv."
              .formatted(folder));
    }
  }

  /** Why a peer cannot run, if it cannot. The user hears each reason once. */
  Optional<String> obstacleTo(Peer peer) {
    if (!obstacles.containsKey(peer)) {
      Optional<String> obstacle = install(peer);
      if (!obstacles.containsValue(obstacle)) {
        obstacle.ifPresent(reason -> notes.accept(reason + " The other codes run all the same."));
      }
      obstacles.put(peer, obstacle);
    }
    return obstacles.getOrDefault(peer, Optional.empty());
  }

  /** The peer's script, which takes its job as an argument. */
  Child script(Peer peer) {
    return python().with("-m", peer.module);
  }

  private Optional<String> install(Peer peer) {
    Path requirements = home.resolve("adapters").resolve(peer.requirements);
    if (!Files.isRegularFile(requirements) || !Files.isDirectory(scripts())) {
      return Optional.of("This installation lacks the scripts that drive the peers.");
    }
    try {
      return create()
          .or(() -> fill(peer, requirements))
          // This also compiles the modules, which the first timed run should not pay for.
          .or(
              () ->
                  attempt(
                      python().with("-c", "import " + peer.module), peer.title + " does not load"));
    } catch (IOException e) {
      return Optional.of("The folder of the peers cannot be written: choose another with --venv.");
    }
  }

  private Optional<String> create() throws IOException {
    if (python().with("-m", "pip", "--version").run().succeeded()) {
      return Optional.empty();
    }
    if (!Child.of(systemPython, "-c", RECENT_ENOUGH).run().succeeded()) {
      return Optional.of("The peers need Python 3.11 or later as python3, which was not found.");
    }
    Files.createDirectories(folder);
    Files.writeString(folder.resolve(MARK), "");
    return attempt(
        Child.of(systemPython, "-m", "venv", folder),
        "Python could not make a virtual environment");
  }

  /** A copy of the requirements marks them as met. */
  private Optional<String> fill(Peer peer, Path requirements) {
    Path met = folder.resolve(peer.requirements);
    try {
      if (Files.exists(met) && Files.mismatch(met, requirements) < 0) {
        return Optional.empty();
      }
      notes.accept("Installing " + peer.title + " into " + folder + ".");
      Child pip = python().with("-m", "pip", "install", "--no-compile", "--no-input");
      Optional<String> obstacle =
          attempt(
              pip.with("--disable-pip-version-check", "-r", requirements),
              peer.title + " could not be installed");
      if (obstacle.isEmpty()) {
        Files.copy(requirements, met, StandardCopyOption.REPLACE_EXISTING);
      }
      return obstacle;
    } catch (IOException e) {
      return Optional.of(peer.title + " could not be installed (" + e.getMessage() + ").");
    }
  }

  private static Optional<String> attempt(Child step, String otherwise) {
    Transcript transcript = step.run();
    return transcript.succeeded()
        ? Optional.empty()
        : Optional.of(otherwise + " (" + transcript.failure() + ").");
  }

  private Child python() {
    return Child.of(folder.resolve(File.separatorChar == '/' ? "bin/python" : "Scripts/python"))
        .setting("PYTHONPATH", scripts() + File.pathSeparator + home.resolve("adapters"))
        .setting("PYTHONDONTWRITEBYTECODE", "");
  }

  private Path scripts() {
    return home.resolve("benchmarks").resolve("peers");
  }

  private static boolean isEmptyFolder(Path path) {
    try (Stream<Path> files = Files.list(path)) {
      return files.findAny().isEmpty();
    } catch (IOException notAFolder) {
      return false;
    }
  }
}
