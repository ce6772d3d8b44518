package org.spinladder.phasediagram.scan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.phasediagram.gap.Task;

/** The finished tasks of a scan, one file each. */
record TaskStore(Disk disk, ScanModel model, Accuracy accuracy) {
  static final String TASKS = "tasks";
  static final String CHECKPOINTS = "checkpoints";

  /** An energy, and what had been asked of it. */
  private record Stored(Solved result, Accuracy asked) {}

  /** The stored energy, if solving it again at today's accuracy would not improve on it. */
  Optional<Energy> load(Task task) {
    return read(task).flatMap(stored -> usable(stored, accuracy.toleranceOf(task)));
  }

  boolean isDamaged(Task task) {
    // In this order, since another process may put the file there at any moment.
    return Files.exists(path(task)) && read(task).isEmpty();
  }

  /** Stores a result, or the earlier one if the new one fell short and is worse; returns which. */
  Energy save(Task task, Energy result, double seconds) {
    Solved kept =
        read(task)
            .map(Stored::result)
            .filter(
                old ->
                    !result.converged()
                        && old.error() < result.error()
                        && old.energy() < result.energy())
            .map(old -> old.marked(false))
            .orElseGet(() -> Solved.of(task, result));
    ObjectNode object =
        identity(task)
            .put("tolerance", accuracy.toleranceOf(task))
            .put(
                "bondDim",
                accuracy.bondDimension() == Accuracy.UNCAPPED
                    ? null
                    : Integer.valueOf(accuracy.bondDimension()))
            .put("energy", kept.energy())
            .put("error", kept.error())
            .put("converged", kept.converged())
            .put("seconds", seconds);
    kept.legBonds().forEach(bond -> object.withArrayProperty("legBonds").add(bond));
    disk.write(path(task), SealedJson.seal(object));
    return kept;
  }

  Path path(Task task) {
    return disk.root().resolve(TASKS).resolve(name(task));
  }

  Path checkpoint(Task task) {
    return disk.root()
        .resolve(CHECKPOINTS)
        .resolve(name(task).replace("/", "_").replace(".json", ".mps"));
  }

  /** Named by the couplings, so that points with the same ladder share their tasks. */
  static String name(Task task) {
    Couplings j = task.ladder().couplings();
    return String.format(
        Locale.ROOT,
        "J_%.13f_%.13f_%.13f/N%d_M%d%s%s.json",
        j.jperp(),
        j.j1(),
        j.j2(),
        task.ladder().rungs(),
        task.sz(),
        task.start() == 0 ? "" : "_start" + task.start(),
        task.stage() < 2 ? "" : "_stage" + task.stage());
  }

  private Optional<Energy> usable(Stored stored, double tolerance) {
    Solved result = stored.result();
    boolean tightEnough = stored.asked().tolerance() <= tolerance;
    boolean trusted = result.converged() || stored.asked().tolerance() < tolerance;
    if ((result.converged() && tightEnough) || (trusted && result.error() <= tolerance)) {
      return Optional.of(result.marked(true));
    }
    return tightEnough && stored.asked().bondDimension() >= accuracy.bondDimension()
        ? Optional.of(result)
        : Optional.empty();
  }

  /** A whole file under another task's name counts as damaged. */
  private Optional<Stored> read(Task task) {
    return SealedJson.read(path(task), model)
        .filter(
            object ->
                identity(task).properties().stream()
                    .allMatch(member -> member.getValue().equals(object.path(member.getKey()))))
        .map(
            object ->
                new Stored(
                    new Solved(
                        object.path("energy").asDouble(),
                        object.path("error").asDouble(),
                        object.path("converged").asBoolean(),
                        object.path("legBonds").valueStream().map(JsonNode::asDouble).toList()),
                    new Accuracy(
                        object.path("tolerance").asDouble(),
                        object.path("bondDim").asInt(Accuracy.UNCAPPED))));
  }

  private ObjectNode identity(Task task) {
    Couplings j = task.ladder().couplings();
    return SealedJson.about(model)
        .put("jperp", j.jperp())
        .put("j1", j.j1())
        .put("j2", j.j2())
        .put("rungs", task.ladder().rungs())
        .put("sz", task.sz())
        .put("start", task.start());
  }
}
