package org.spinladder.phasediagram.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.Angle;
import org.spinladder.model.Energy;
import org.spinladder.model.Progress;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.Recheck;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.gap.Task;
import org.spinladder.phasediagram.gap.TaskEngine;

final class ScanTest {
  private static final ScanModel LADDER = new ScanModel(0, 1, false, 0);
  private static final Accuracy USUAL = new Accuracy(1e-6, 100);

  /** At N = 12, the windows of 1/3 and 1/2 are M = 1 to 7 and 3 to 9. */
  private static final int TASKS = 9;

  @TempDir Path out;

  private final List<Task> solved = new CopyOnWriteArrayList<>();
  private final List<String> notes = new CopyOnWriteArrayList<>();

  @Test
  void plateauxShareSectorsAndASecondRunSolvesNothing() {
    assertThat(run(file(USUAL, 12), this::gapless).computed()).isEqualTo(TASKS);
    assertThat(run(file(USUAL, 12), this::gapless).computed()).isZero();
    assertThat(Scan.open(file(USUAL, 12), out).rows())
        .hasSize(2)
        .allSatisfy(
            row ->
                assertThat(row.plateau().sizes().get(0).gap().value())
                    .isCloseTo(1.0 / 12, within(1e-14)));
  }

  @Test
  void moreSizesAndMorePointsExtendIt() {
    run(file(USUAL, 12), this::gapless);
    solved.clear();
    run(file(USUAL, 12, 18), this::gapless);
    assertThat(solved).isNotEmpty().allMatch(task -> task.ladder().rungs() == 18);
    assertThat(run(file(LADDER, USUAL, List.of(0.1, 0.2), 12), this::gapless).computed())
        .isEqualTo(TASKS);
  }

  @Test
  void aTighterToleranceRedoesOnlyWhatFallsShortOfIt() {
    run(
        file(USUAL, 12),
        (task, progress) -> Energy.of(energy(task), task.sz() == 6 ? 1e-7 : 1e-12, true));
    assertThat(run(file(new Accuracy(1e-3, 100), 12), this::gapless).computed()).isZero();
    assertThat(run(file(new Accuracy(1e-9, 100), 12), this::gapless).computed()).isEqualTo(1);
  }

  @Test
  void anUnconvergedEnergyStaysMarkedUntilTheCapIsRaised() {
    run(file(USUAL, 12), (task, progress) -> Energy.of(energy(task), 1e-3, false));
    assertThat(run(file(USUAL, 12), this::gapless).computed()).isZero();
    assertThat(Scan.open(file(USUAL, 12), out).rows()).noneMatch(row -> row.plateau().converged());
    run(file(new Accuracy(1e-6, Accuracy.UNCAPPED), 12), this::gapless);
    assertThat(Scan.open(file(USUAL, 12), out).rows()).allMatch(row -> row.plateau().converged());
  }

  @Test
  void aWorseResultDoesNotReplaceABetterOne() {
    run(file(USUAL, 12), this::gapless);
    ScanFile capped = file(new Accuracy(1e-14, 2), 12);
    run(capped, (task, progress) -> Energy.of(energy(task) + 0.1, 0.1, false));
    assertThat(Scan.open(capped, out).rows().get(0).plateau().sizes().get(0).gap().error())
        .isLessThan(1e-9);
  }

  @Test
  void damagedFilesAreNamedKeptAndRedone() throws IOException {
    run(file(USUAL, 12), this::gapless);
    List<Path> files = List.copyOf(contents(out.resolve("tasks")).keySet());
    Files.writeString(files.get(0), "");
    Files.writeString(files.get(1), Files.readString(files.get(1)).substring(0, 60));
    Files.writeString(
        files.get(2), Files.readString(files.get(2)).replace("\"energy\":0", "\"energy\":1"));
    Files.copy(files.get(4), files.get(3), StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(out.resolve("scan.json"), "{");
    assertThat(run(file(USUAL, 12), this::gapless).computed()).isEqualTo(4);
    assertThat(String.join("\n", notes))
        .contains(files.subList(0, 4).stream().map(Path::toString).toList());
    assertThat(contents(out.resolve("damaged"))).hasSize(5).containsValue("{");
  }

  @Test
  void anotherModelOrGridIsRefusedAndLeftUntouched() throws IOException {
    run(file(USUAL, 12), this::gapless);
    Map<Path, String> before = contents(out);
    ScanFile other = file(new ScanModel(0, 0.5, false, 0), USUAL, List.of(0.1), 12);
    assertThatThrownBy(() -> run(other, this::gapless)).hasMessageContaining("another model");
    assertThatThrownBy(() -> run(file(LADDER, USUAL, List.of(0.2), 12), this::gapless))
        .hasMessageContaining("alpha = 0.1pi");
    assertThat(contents(out)).isEqualTo(before);
    Files.delete(out.resolve("scan.json"));
    assertThatThrownBy(() -> run(other, this::gapless)).hasMessageContaining("another model");
  }

  @Test
  void aLaterFormatIsRefusedAndNotTakenForDamage() throws IOException {
    run(file(USUAL, 12), this::gapless);
    Path manifest = out.resolve("scan.json");
    Files.writeString(manifest, Files.readString(manifest).replace("\"format\":1", "\"format\":2"));
    assertThatThrownBy(() -> Scan.open(file(USUAL, 12), out)).hasMessageContaining("format 2");
  }

  @Test
  void oneFailedTaskLosesNoOther() {
    Scan.Tally tally =
        run(
            file(USUAL, 12),
            (task, progress) -> {
              if (task.sz() == 9) {
                throw new OutOfMemoryError();
              }
              return gapless(task, progress);
            });
    assertThat(tally.failures()).singleElement().asString().contains("N12_M9", "memory");
    assertThat(Scan.open(file(USUAL, 12), out).rows())
        .extracting(row -> row.plateau().complete())
        .containsExactly(true, false);
    assertThat(run(file(USUAL, 12), this::gapless).computed()).isEqualTo(1);
  }

  @Test
  void aCheckpointOutlivesAFailureAndGoesWithItsTask() {
    ScanFile file = file(USUAL, 12);
    run(
        file,
        checkpointing(
            (task, checkpoint) -> {
              write(checkpoint, "half of M = " + task.sz());
              throw new OutOfMemoryError();
            }));
    run(
        file,
        checkpointing(
            (task, checkpoint) -> assertThat(checkpoint).hasContent("half of M = " + task.sz())));
    assertThat(Scan.open(file, out).finished()).isEqualTo(TASKS);
    assertThat(out.resolve("checkpoints")).isEmptyDirectory();
  }

  @Test
  void aCheckpointThatTheEngineRefusesIsSetAside() throws IOException {
    Scan.Tally tally =
        run(
            file(USUAL, 12),
            checkpointing(
                (task, checkpoint) -> {
                  if (task.sz() == 6 && notes.isEmpty()) {
                    write(checkpoint, "another job");
                    throw new RefusedException(checkpoint + " holds another job.");
                  }
                }));
    assertThat(tally.computed()).isEqualTo(TASKS);
    assertThat(notes).singleElement().asString().contains("N12_M6.mps");
    assertThat(contents(out.resolve("damaged"))).containsValue("another job");
  }

  @Test
  void aRecheckIsStoredLikeAnyTask() {
    run(
        file(USUAL, 12),
        (task, progress) ->
            Energy.of(energy(task) + (task.sz() == 6 && task.start() == 0 ? 1 : 0), 1e-9, true));
    Scan again = Scan.open(file(USUAL, 12), out);
    assertThat(again.finished()).isEqualTo(TASKS + 1);
    assertThat(again.rows()).allMatch(row -> row.plateau().recheck() == Recheck.LOWERED);
  }

  @Test
  void twoRunsOnOneDirectorySolveEachTaskOnce() {
    var meeting = new CountDownLatch(2);
    Supplier<Scan> runner =
        () -> {
          Scan scan = Scan.open(file(USUAL, 12), out);
          TaskEngine engine =
              (task, progress) -> {
                meeting.countDown();
                assertThat(meeting)
                    .satisfies(both -> assertThat(both.await(20, TimeUnit.SECONDS)).isTrue());
                return gapless(task, progress);
              };
          scan.run(new GapSolver(engine, 1, Progress.SILENT), notes::add);
          return scan;
        };
    CompletableFuture<Scan> other = CompletableFuture.supplyAsync(runner);
    assertThat(List.of(runner.get(), other.join())).allMatch(scan -> scan.finished() == TASKS);
    assertThat(solved).hasSize(TASKS);
  }

  @Test
  void theSharesTogetherSolveEachTaskOnce() {
    ScanFile file = file(LADDER, USUAL, List.of(0.1, 0.2, 0.3, 0.4), 12, 18);
    int tasks = Scan.open(file, out).pending().size();
    for (int share = 0; share < 3; share++) {
      assertThat(Scan.open(file, out).pendingShares(3)).startsWith(share).hasSize(3 - share);
      Scan.openShare(file, out, share, 3)
          .run(new GapSolver(this::gapless, 1, Progress.SILENT), notes::add);
    }
    assertThat(solved).hasSize(tasks).doesNotHaveDuplicates();
  }

  @Test
  void theTimeLeftFollowsThePaceSoFar() {
    AtomicLong nanos = new AtomicLong();
    List<Task> tasks = Scan.open(file(USUAL, 12), out).pending();
    Countdown countdown = new Countdown((done, status) -> notes.add(status), nanos::get, 1);
    countdown.expect(tasks);
    nanos.set(Duration.ofMinutes(1).toNanos());
    countdown.finish(tasks.get(0));
    assertThat(notes).containsExactly("2 of 10 tasks, about 8 min left");
    assertThat(out).isEmptyDirectory();
  }

  private Energy gapless(Task task, Progress unused) {
    solved.add(task);
    return Energy.of(energy(task), 1e-12, true);
  }

  private TaskEngine checkpointing(BiConsumer<Task, Path> work) {
    return new TaskEngine() {
      @Override
      public Energy solve(Task task, Progress progress) {
        return gapless(task, progress);
      }

      @Override
      public Energy solve(Task task, Progress progress, Path file, Consumer<String> warnings) {
        work.accept(task, file);
        return solve(task, progress);
      }
    };
  }

  private static void write(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double energy(Task task) {
    return 0.5 * task.sz() * task.sz() / task.ladder().rungs();
  }

  private Scan.Tally run(ScanFile file, TaskEngine engine) {
    return Scan.open(file, out).run(new GapSolver(engine, 2, Progress.SILENT), notes::add);
  }

  private static ScanFile file(Accuracy accuracy, Integer... rungs) {
    return file(LADDER, accuracy, List.of(0.1), rungs);
  }

  private static ScanFile file(
      ScanModel model, Accuracy accuracy, List<Double> alphas, Integer... rungs) {
    return new ScanFile(
        alphas.stream().map(Angle::ofPi).toList(),
        List.of(Angle.ofPi(0.2)),
        List.of(rungs),
        List.of(new Fraction(1, 3), new Fraction(1, 2)),
        model,
        accuracy,
        Optional.empty());
  }

  private static Map<Path, String> contents(Path directory) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }
}
