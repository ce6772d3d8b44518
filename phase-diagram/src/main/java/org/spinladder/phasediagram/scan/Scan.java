package org.spinladder.phasediagram.scan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.gap.Task;

/**
 * A scan and the directory that keeps its energies. Running it again, after a kill or with a longer
 * file, computes only what is missing. Several processes may run on one directory.
 *
 * <pre>{@code
 * Scan scan = Scan.open(ScanFile.read(path), directory);
 * scan.run(new GapSolver(engine, 2, Progress.SILENT), System.err::println);
 * scan.rows();
 * }</pre>
 */
public final class Scan {
  /** The name of the main table in the directory. */
  public static final String TABLE = "gaps.csv";

  /**
   * What a run did.
   *
   * @param computed the tasks that this process solved
   * @param failures a sentence for each task that failed; a later run tries those again
   */
  public record Tally(int computed, List<String> failures) {}

  private final List<ScanFile.Cell> cells;
  private final Manifest manifest;
  private final TaskStore store;
  private final Map<Task, Energy> known = new ConcurrentHashMap<>();

  private Scan(ScanFile file, Disk disk, List<ScanFile.Cell> cells) {
    this.cells = cells;
    this.manifest = new Manifest(disk, file);
    this.store = new TaskStore(disk, file.model(), file.accuracy());
    manifest.requireCompatible();
    refresh();
  }

  /**
   * Reads what the directory holds, and writes nothing.
   *
   * @throws RefusedException if it holds another model, or points that the file does not have
   */
  public static Scan open(ScanFile file, Path directory) {
    return new Scan(file, new Disk(directory), file.cells());
  }

  /**
   * Opens one of {@code count} shares of a scan, for a job of a cluster. The ladders are dealt out
   * in turn, and all sectors of one stay together, so that each job can do its own rechecks.
   */
  public static Scan openShare(ScanFile file, Path directory, int index, int count) {
    Map<Ladder, Integer> numbers = numbered(file.cells());
    List<ScanFile.Cell> own = new ArrayList<>();
    for (ScanFile.Cell cell : file.cells()) {
      GapPlan plan = cell.plan();
      for (int rungs : plan.rungs()) {
        if (requireNonNull(numbers.get(new Ladder(rungs, plan.couplings(), plan.periodic())))
                % count
            == index) {
          own.add(
              new ScanFile.Cell(
                  cell.alpha(),
                  cell.beta(),
                  new GapPlan(plan.couplings(), plan.periodic(), plan.fraction(), List.of(rungs))));
        }
      }
    }
    return new Scan(file, new Disk(directory), own);
  }

  /** Which of {@code count} shares have pending tasks, ascending. */
  public List<Integer> pendingShares(int count) {
    Map<Ladder, Integer> numbers = numbered(cells);
    return pending().stream()
        .map(task -> requireNonNull(numbers.get(task.ladder())) % count)
        .distinct()
        .sorted()
        .toList();
  }

  private static Map<Ladder, Integer> numbered(List<ScanFile.Cell> cells) {
    Map<Ladder, Integer> numbers = new HashMap<>();
    cells.forEach(
        cell ->
            cell.plan()
                .tasks()
                .forEach(task -> numbers.putIfAbsent(task.ladder(), numbers.size())));
    return numbers;
  }

  /** Takes in the tasks that other processes have finished. */
  public void refresh() {
    if (!Files.isDirectory(store.disk().root().resolve(TaskStore.TASKS))) {
      return;
    }
    int before;
    do {
      before = known.size();
      pending().forEach(task -> store.load(task).ifPresent(energy -> known.put(task, energy)));
    } while (known.size() > before);
  }

  /** The number of tasks that are finished at the accuracy asked for. */
  public int finished() {
    return known.size();
  }

  /** The tasks that are due, point by point, with the further starts that are known to be. */
  public List<Task> pending() {
    return cells.stream()
        .flatMap(
            cell ->
                Stream.concat(cell.plan().tasks().stream(), cell.plan().rechecks(known).stream()))
        .filter(task -> !known.containsKey(task))
        .distinct()
        .toList();
  }

  /** The files of pending tasks that are there but cannot be trusted. */
  public List<Path> damaged() {
    return pending().stream().filter(store::isDamaged).map(store::path).toList();
  }

  /**
   * Solves and stores the pending tasks. One that fails does not stop the others.
   *
   * @param notes hears a sentence for each damaged file
   * @throws RefusedException if the directory cannot be written to
   */
  public Tally run(GapSolver solver, Consumer<String> notes) {
    claim(notes);
    try (Claims claims = new Claims(store.disk())) {
      return new ScanRun(store, claims, solver, notes, known).finish(this::pending);
    }
  }

  /** Makes the directory this scan's, as {@link #run} does first. */
  public void claim(Consumer<String> notes) {
    store.disk().prepare();
    try (Claims claims = new Claims(store.disk())) {
      claims.await("manifest", () -> manifest.claim(notes));
    }
  }

  /** A row for each point and fraction, ordered by α, β and fraction. */
  public List<ScanRow> rows() {
    return cells.stream()
        .map(cell -> new ScanRow(cell.alpha(), cell.beta(), cell.plan().analyse(known)))
        .toList();
  }

  /** Replaces a file in the directory in one step. */
  public Path write(String name, byte[] content) {
    return store.disk().write(store.disk().root().resolve(name), content);
  }

  /** A rough length of time, such as {@code 40 s}, {@code 12 min} or {@code 3.5 h}. */
  public static String duration(double seconds) {
    if (seconds < 100) {
      return Math.round(Math.max(1, seconds)) + " s";
    }
    return seconds < 6000
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }
}
