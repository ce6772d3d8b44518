package org.spinladder.phasediagram.scan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.spinladder.model.Angle;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.internal.store.Disk;
import org.spinladder.phasediagram.internal.store.ResultStore;
import org.spinladder.phasediagram.internal.store.SealedJson;

/** {@code scan.json}, which says whose a directory is: the model, and the points of the grid. */
record Manifest(Disk disk, ScanFile scan) {
  /**
   * Writes nothing.
   *
   * @throws RefusedException unless the directory is new, or holds this scan or a part of it
   */
  void requireCompatible() {
    Optional<JsonNode> stored = scan.model().read(path());
    if (stored.isPresent()) {
      requireKept("alpha", stored.get(), scan.alphas());
      requireKept("beta", stored.get(), scan.betas());
    } else if (Files.isDirectory(disk.root().resolve(ResultStore.TASKS))) {
      requireModelOfTasks();
    } else if (Files.exists(disk.root().resolve(Scan.TABLE))) {
      throw new RefusedException(
          "%s holds a %s that no scan has left there: choose another directory."
              .formatted(disk.root(), Scan.TABLE));
    }
  }

  /** Claims the directory for this scan. The caller keeps other processes out meanwhile. */
  void claim(Consumer<String> notes) {
    requireCompatible();
    Optional<JsonNode> stored = scan.model().read(path());
    if (stored.isEmpty() && Files.exists(path())) {
      notes.accept(disk.setAside(path()));
    }
    ObjectNode manifest = scan.model().json();
    scan.alphas().forEach(angle -> manifest.withArrayProperty("alpha").add(angle.toString()));
    scan.betas().forEach(angle -> manifest.withArrayProperty("beta").add(angle.toString()));
    if (stored.isEmpty()
        || !stored.get().path("alpha").equals(manifest.path("alpha"))
        || !stored.get().path("beta").equals(manifest.path("beta"))) {
      disk.write(path(), SealedJson.seal(manifest));
    }
  }

  private void requireKept(String key, JsonNode stored, List<Angle> angles) {
    Set<Angle> kept = Set.copyOf(angles);
    for (JsonNode angle : stored.path(key)) {
      if (!kept.contains(Angle.parse(angle.asText()))) {
        throw new RefusedException(
            "%s holds another scan, with %s = %s: keep all its points in the file to extend it, or choose another directory."
                .formatted(disk.root(), key, angle.asText()));
      }
    }
  }

  /** With the manifest lost, any whole task tells the model. */
  private void requireModelOfTasks() {
    try (Stream<Path> files = Files.walk(disk.root().resolve(ResultStore.TASKS))) {
      var unused = files.anyMatch(file -> scan.model().read(file).isPresent());
    } catch (IOException e) {
      throw disk.refusal(e);
    }
  }

  private Path path() {
    return disk.root().resolve("scan.json");
  }
}
