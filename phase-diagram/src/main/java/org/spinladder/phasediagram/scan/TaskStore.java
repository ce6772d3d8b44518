package org.spinladder.phasediagram.scan;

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

  /** An energy, and what had been asked of it. */
  private record Stored(Energy result, Accuracy asked) {}

  /** The stored energy, if solving it again at today's accuracy would not improve on it. */
  Optional<Energy> load(Task task) {
    return read(task).flatMap(this::usable);
  }

  boolean isDamaged(Task task) {
    // In this order, since another process may put the file there at any moment.
    return Files.exists(path(task)) && read(task).isEmpty();
  }

  /** Stores a result, or the earlier one if the new one fell short and is worse; returns which. */
  Energy save(Task task, Energy result, double seconds) {
    Energy kept =
        read(task)
            .map(Stored::result)
            .filter(
                old ->
                    !result.converged()
                        && old.error() < result.error()
                        && old.energy() < result.energy())
            .map(old -> Energy.of(old.energy(), old.error(), false))
            .orElse(Energy.of(result.energy(), result.error(), result.converged()));
    ObjectNode object =
        identity(task)
            .put("tolerance", accuracy.tolerance())
            .put(
                "bondDim",
                accuracy.bondDimension() == Accuracy.UNCAPPED
                    ? null
                    : Integer.valueOf(accuracy.bondDimension()))
            .put("energy", kept.energy())
            .put("error", kept.error())
            .put("converged", kept.converged())
            .put("seconds", seconds);
    disk.write(path(task), SealedJson.seal(object));
    return kept;
  }

  Path path(Task task) {
    return disk.root().resolve(TASKS).resolve(name(task));
  }

  /** Named by the couplings, so that points with the same ladder share their tasks. */
  static String name(Task task) {
    Couplings j = task.ladder().couplings();
    return String.format(
        Locale.ROOT,
        "J_%.13f_%.13f_%.13f/N%d_M%d%s.json",
        j.jperp(),
        j.j1(),
        j.j2(),
        task.ladder().rungs(),
        task.sz(),
        task.start() == 0 ? "" : "_start" + task.start());
  }

  private Optional<Energy> usable(Stored stored) {
    Energy result = stored.result();
    boolean tightEnough = stored.asked().tolerance() <= accuracy.tolerance();
    boolean trusted = result.converged() || stored.asked().tolerance() < accuracy.tolerance();
    if ((result.converged() && tightEnough)
        || (trusted && result.error() <= accuracy.tolerance())) {
      return Optional.of(Energy.of(result.energy(), result.error(), true));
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
                    Energy.of(
                        object.path("energy").asDouble(),
                        object.path("error").asDouble(),
                        object.path("converged").asBoolean()),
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
