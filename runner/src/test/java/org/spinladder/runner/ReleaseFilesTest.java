package org.spinladder.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.Progress;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.gap.PlateauGap;
import org.spinladder.phasediagram.gap.Task;
import org.spinladder.phasediagram.gap.TaskEngine;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.phasediagram.scan.ScanFile;
import org.spinladder.solver.Vmps;

/** The scan store and the checkpoints that the first release wrote still open whole. */
final class ReleaseFilesTest {
  private static final Path RELEASE = Path.of("src/test/resources/release-1");

  /** The tables have 13 digits. */
  private static final double PRINTED = 1e-12;

  @TempDir Path copy;
  private final List<String> notes = new ArrayList<>();

  @BeforeEach
  void copyTheFiles() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASE)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, copy.resolve(RELEASE.relativize(file)));
      }
    }
  }

  @Test
  void aFinishedScanSolvesNothingAgain() {
    Scan scan = open("scan.toml");
    TaskEngine none = (task, progress) -> fail("%s was solved again", task);
    Scan.Tally tally = scan.run(new GapSolver(none, 1, Progress.SILENT), notes::add);
    assertThat(tally).isEqualTo(new Scan.Tally(0, List.of()));
    assertThat(scan.finished()).isEqualTo(2 * 3 * 7);
    assertThat(notes).isEmpty();
  }

  @Test
  void aFinishedScanGivesTheSameGapsAndVerdicts() throws IOException {
    Scan scan = open("scan.toml");
    List<String[]> table = rowsOf("gaps.csv");
    assertThat(scan.rows()).hasSameSizeAs(table);
    for (int i = 0; i < table.size(); i++) {
      String[] row = table.get(i);
      PlateauGap plateau = scan.rows().get(i).plateau();
      assertPrintedAs(scan.rows().get(i).beta().overPi(), row[1]);
      assertPrintedAs(plateau.gap().limit().value(), row[3]);
      assertThat(Double.parseDouble(row[5]))
          .isCloseTo(plateau.width().value(), within(plateau.width().error()));
      assertThat(plateau.verdict().toString()).isEqualTo(row[7]);
      assertThat(String.valueOf(plateau.converged())).isEqualTo(row[8]);
    }
  }

  @Test
  void aFinishedScanKeepsItsOnset() throws IOException {
    String[] boundary = rowsOf("boundaries.csv").get(0);
    assertThat(open("scan.toml").diagram().onsets())
        .singleElement()
        .satisfies(onset -> assertPrintedAs(onset.beta().value(), boundary[7]))
        .satisfies(onset -> assertPrintedAs(onset.beta().error(), boundary[8]));
  }

  @Test
  void aKilledScanHandsItsCheckpointToTheEngine() {
    Scan scan = open("longer.toml");
    assertThat(scan.pending()).hasSize(2 * 7 - 1).allMatch(task -> task.ladder().rungs() == 24);
    List<Task> resumed = new ArrayList<>();
    TaskEngine onlyResumes =
        new TaskEngine() {
          @Override
          public Energy solve(Task task, Progress progress) {
            throw new IllegalStateException("There is no checkpoint.");
          }

          @Override
          public Energy solve(Task task, Progress progress, Path file, Consumer<String> warnings) {
            if (!Files.exists(file)) {
              return solve(task, progress);
            }
            resumed.add(task);
            return Vmps.withTolerance(1e-4)
                .checkpoint(file, warnings)
                .solve(task.ladder(), Sector.sz(task.sz()));
          }
        };
    Scan.Tally tally = scan.run(new GapSolver(onlyResumes, 1, Progress.SILENT), notes::add);
    assertThat(resumed).extracting(Task::sz).containsExactly(10);
    assertThat(tally.computed()).isEqualTo(1);
    assertThat(notes).isEmpty();
  }

  /** So loose a tolerance reaches the energy of the release only by way of its state. */
  @Test
  void aRunGoesOnFromACheckpoint() {
    double ofTheRelease = -3.175516848864417;
    Ladder ladder = Ladder.open(12, Couplings.of(1, 0.1, 0.06));
    Sector sector = Sector.sz(6).even();
    Vmps rough = Vmps.withTolerance(1e-2);
    Vmps resuming = rough.checkpoint(copy.resolve("vmps.mps"), notes::add);
    assertThat(rough.solve(ladder, sector).energy()).isGreaterThan(ofTheRelease + 1e-6);
    assertThat(resuming.solve(ladder, sector).energy()).isCloseTo(ofTheRelease, within(1e-6));
    assertThat(notes).isEmpty();
  }

  private Scan open(String file) {
    return Scan.open(ScanFile.read(copy.resolve(file)), copy.resolve("scan"));
  }

  private static List<String[]> rowsOf(String table) throws IOException {
    return Files.readAllLines(RELEASE.resolve("scan").resolve(table)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static void assertPrintedAs(double value, String cell) {
    assertThat(value).isCloseTo(Double.parseDouble(cell), within(PRINTED));
  }
}
