package org.spinladder.phasediagram.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.scan.Accuracy;

/** A folder with one file for each result, and checkpoints of the solves that are under way. */
public record ResultStore(Disk disk) {
  public static final String TASKS = "tasks";
  static final String CHECKPOINTS = "checkpoints";

  /** A result, and what had been asked of it. */
  public record Entry(Result result, Accuracy asked) {
    /** The result, if solving again at another accuracy would not improve on it. */
    public Optional<Result> usableFor(Accuracy wanted) {
      boolean tightEnough = asked.tolerance() <= wanted.tolerance();
      boolean trusted = result.converged() || asked.tolerance() < wanted.tolerance();
      if (!result.finished()) {
        return Optional.empty();
      }
      if ((result.converged() && tightEnough)
          || (trusted && result.error() <= wanted.tolerance())) {
        return Optional.of(result.marked(true));
      }
      return tightEnough && asked.bondDimension() >= wanted.bondDimension()
          ? Optional.of(result)
          : Optional.empty();
    }

    /** This entry, with the result of an earlier one if its own fell short and is worse. */
    public Entry orBetter(Optional<Entry> earlier) {
      return earlier
          .map(Entry::result)
          .filter(
              old ->
                  old.finished()
                      && !result.converged()
                      && old.error() < result.error()
                      && old.energy() < result.energy())
          .map(old -> new Entry(old.marked(false), asked))
          .orElse(this);
    }
  }

  /**
   * None if the file is absent or damaged. A whole file under another job's name counts as damaged.
   */
  public Optional<Entry> read(Key key) {
    return SealedJson.read(path(key)).filter(key::matches).map(ResultStore::entry);
  }

  public boolean isDamaged(Key key) {
    // In this order, since another process may put the file there at any moment.
    return Files.exists(path(key)) && read(key).isEmpty();
  }

  public void write(Key key, Entry entry) {
    Result result = entry.result();
    int cap = entry.asked().bondDimension();
    ObjectNode object =
        key.identity()
            .deepCopy()
            .put("tolerance", entry.asked().tolerance())
            .put("bondDim", cap == Accuracy.UNCAPPED ? null : Integer.valueOf(cap))
            .put("energy", result.energy())
            .put("error", result.error())
            .put("converged", result.converged())
            .put("seconds", Math.round(1e3 * result.seconds()) / 1e3);
    if (!result.finished()) {
      object.put("finished", false);
    }
    new TreeMap<>(result.values())
        .forEach(
            (name, numbers) ->
                numbers.forEach(number -> object.withArrayProperty(name).add(number)));
    new TreeMap<>(result.words())
        .forEach((name, text) -> object.withObjectProperty("words").put(name, text));
    disk.write(path(key), SealedJson.seal(object));
  }

  public Path path(Key key) {
    return disk.root().resolve(TASKS).resolve(key.name() + ".json");
  }

  /** Where the states of an unfinished solve go. */
  public Path checkpoint(Key key) {
    return disk.root().resolve(CHECKPOINTS).resolve(key.name().replace("/", "_") + ".mps");
  }

  /** Runs a solve. A checkpoint in a store that the engine refuses can only be a damaged one. */
  public <T> T resuming(Key key, Supplier<T> solve, Consumer<String> notes) {
    try {
      return solve.get();
    } catch (RefusedException e) {
      if (!String.valueOf(e.getMessage()).contains(checkpoint(key).getFileName().toString())) {
        throw e;
      }
      notes.accept(disk.setAside(checkpoint(key)));
      return solve.get();
    }
  }

  private static Entry entry(JsonNode object) {
    Map<String, List<Double>> values = new HashMap<>();
    object.forEachEntry(
        (name, member) -> {
          if (member.isArray()) {
            values.put(name, member.valueStream().map(JsonNode::asDouble).toList());
          }
        });
    Map<String, String> words = new HashMap<>();
    object.path("words").forEachEntry((name, text) -> words.put(name, text.asText()));
    return new Entry(
        new Result(
            object.path("energy").asDouble(),
            object.path("error").asDouble(),
            object.path("converged").asBoolean(),
            object.path("finished").asBoolean(true),
            object.path("seconds").asDouble(),
            values,
            words),
        new Accuracy(
            object.path("tolerance").asDouble(), object.path("bondDim").asInt(Accuracy.UNCAPPED)));
  }
}
