package org.spinladder.phasediagram.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.Progress;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.gap.Task;
import org.spinladder.phasediagram.spectroscopy.OnsetSearch;

/** A scan across the band 0.12π < β < 0.3π, in which only the plateau at 1/2 is open. */
final class ScanOnsetsTest {
  private static final Fraction HALF = new Fraction(1, 2);
  private static final Fraction THIRD = new Fraction(1, 3);
  private static final ScanFile FILE =
      new ScanFile(
          List.of(Angle.ofPi(0.1)),
          List.of(Angle.ofPi(0.1), Angle.ofPi(0.2), Angle.ofPi(0.4)),
          List.of(24, 48, 72),
          List.of(THIRD, HALF),
          new ScanModel(0, 1, false, 0),
          new Accuracy(1e-6, 100),
          Optional.of(Angle.ofPi(0.1)));

  @TempDir Path out;
  private final List<String> notes = new ArrayList<>();
  private int levels;

  private static double beta(Ladder ladder) {
    return Math.atan2(ladder.couplings().j2(), ladder.couplings().j1()) / Math.PI;
  }

  private static Energy solve(Task task, Progress unused) {
    double beta = beta(task.ladder());
    int flips = task.sz() - task.ladder().rungs() / 2;
    double cusp = beta > 0.12 && beta < 0.3 ? 0.2 * Math.abs(flips) : 0;
    return Energy.of(0.5 * flips * flips / task.ladder().rungs() + cusp, 1e-9, true);
  }

  /** The Luttinger parameter is 1/2 at β = 0.11π. */
  private Energy level(Ladder ring, Sector sector) {
    levels++;
    double k = 0.5 + 0.11 - beta(ring);
    int added = sector.sz() - ring.rungs() / 2;
    int ground = sector.sz() % 2 * ring.rungs() / 2;
    int carried = sector.momentum().orElse(ground) == ground ? 0 : 1;
    return Energy.of(added * added / (4 * k) + carried * k, 1e-12, true);
  }

  private Diagram withOnsets() {
    Scan scan = Scan.open(FILE, out);
    scan.run(new GapSolver(ScanOnsetsTest::solve, 1, Progress.SILENT), notes::add);
    scan.findOnsets(fraction -> new OnsetSearch(this::level, fraction, List.of(8, 12)), notes::add);
    return scan.diagram();
  }

  @Test
  void onlyTheLowerBoundaryGetsAnOnsetWhichIsKeptAndRedoneIfDamaged() throws IOException {
    Diagram diagram = withOnsets();
    ScanOnset onset = diagram.onsets().get(0);
    assertThat(onset.beta().value()).isCloseTo(0.11, within(onset.beta().error()));
    assertThat(onset.beta().error()).isLessThan(1e-5);
    assertThat(onset.converged()).isTrue();
    assertThat(diagram.boundaries())
        .map(diagram::onsetOf)
        .containsExactly(Optional.of(onset), Optional.empty());
    assertThat(diagram.rows()).hasSize(7);
    assertThat(diagram.of(HALF).rows()).hasSize(4).allMatch(row -> row.fraction().equals(HALF));
    assertThat(diagram.of(HALF).boundaries()).isEqualTo(diagram.boundaries());
    assertThat(diagram.of(HALF).onsets()).containsExactly(onset);
    assertThat(diagram.of(THIRD).boundaries()).isEmpty();
    assertThat(diagram.of(THIRD).onsets()).isEmpty();

    levels = 0;
    assertThat(withOnsets().onsets()).containsExactly(onset);
    assertThat(levels).isZero();

    Files.writeString(out.resolve("onsets/0.1pi_1-2.json"), "{");
    assertThat(withOnsets().onsets()).containsExactly(onset);
    assertThat(notes).singleElement().asString().contains("0.1pi_1-2.json");
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1 s", "99, 99 s", "100, 2 min", "5999, 100 min", "6000, 1.7 h"})
  void aDurationIsRoundedInItsUnit(double seconds, String text) {
    assertThat(Scan.duration(seconds)).isEqualTo(text);
  }

  @Test
  void longLaddersAndWeakRungsCountAsMoreWork() {
    Task cheap = new Task(Ladder.open(10, Couplings.of(1, 0, 0)), 0, 0);
    Task dear = new Task(Ladder.open(20, Couplings.of(0.5, 1, 0)), 0, 0);
    AtomicLong nanos = new AtomicLong(1_000_000_000);
    Countdown countdown =
        new Countdown((done, status) -> notes.add(done + ": " + status), nanos::get, 0);
    countdown.expect(List.of(cheap, dear, dear));
    countdown.show();
    nanos.addAndGet(2_000_000_000);
    countdown.finish(cheap);
    // Four times for the length, and three times for the rungs.
    assertThat(notes).containsExactly("0.0: 0 of 2 tasks", "0.5: 1 of 2 tasks, about 24 s left");
  }
}
