package org.spinladder.phasediagram.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Progress;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.gap.Task;

final class BoundarySearchTest {
  /** The plateau of the engine below is open inside this β/π, and below α = 0.27π. */
  private static final double UPPER_BETA = 0.213;

  private static final double RESOLUTION = 0.007;

  @TempDir Path out;

  private final List<Task> solved = Collections.synchronizedList(new ArrayList<>());

  @Test
  void eachBoundaryIsBracketedToTheResolution() {
    Diagram diagram = run(Scan.open(file(), out)).diagram();
    assertThat(diagram.grid()).hasSize(4);
    assertThat(diagram.boundaries()).extracting(Boundary::alongBeta).containsExactly(true, false);
    Boundary upper = diagram.boundaries().get(0);
    assertThat(upper.inside().beta().overPi()).isBetween(UPPER_BETA - RESOLUTION, UPPER_BETA);
    assertThat(upper.outside().beta().overPi()).isBetween(UPPER_BETA, UPPER_BETA + RESOLUTION);
    assertThat(diagram.boundaries().get(1).inside().alpha().overPi())
        .isBetween(0.27 - RESOLUTION, 0.27);
    assertThat(solved).doesNotHaveDuplicates();
  }

  @Test
  void aFinishedSearchIsReadBackWithoutSolving() {
    int midpoints = run(Scan.open(file(), out)).diagram().midpoints().size();
    Scan again = Scan.open(file(), out);
    assertThat(again.pending()).isEmpty();
    assertThat(again.diagram().midpoints()).hasSize(midpoints).isNotEmpty();
  }

  @Test
  void sharesFinishTheSearchesInASecondRound() {
    int rounds = 0;
    for (; !Scan.open(file(), out).pending().isEmpty(); rounds++) {
      Scan.open(file(), out)
          .pendingShares(3)
          .forEach(share -> run(Scan.openShare(file(), out, share, 3)));
    }
    assertThat(rounds).isEqualTo(2);
    assertThat(Scan.open(file(), out).diagram().boundaries()).hasSize(2);
    assertThat(solved).doesNotHaveDuplicates();
  }

  private Scan run(Scan scan) {
    scan.run(new GapSolver(this::solve, 2, Progress.SILENT), note -> {});
    return scan;
  }

  private Energy solve(Task task, Progress unused) {
    solved.add(task);
    Couplings j = task.ladder().couplings();
    boolean open =
        Math.atan2(j.j2(), j.j1()) < UPPER_BETA * Math.PI && Math.acos(j.jperp()) < 0.27 * Math.PI;
    int flips = task.sz() - task.ladder().rungs() / 2;
    return Energy.of(
        0.5 * flips * flips / task.ladder().rungs() + (open ? 0.2 : 0) * Math.abs(flips),
        1e-9,
        true);
  }

  private static ScanFile file() {
    return new ScanFile(
        List.of(Angle.ofPi(0.25), Angle.ofPi(0.3)),
        List.of(Angle.ofPi(0.2), Angle.ofPi(0.22)),
        List.of(24, 48, 72),
        List.of(new Fraction(1, 2)),
        new ScanModel(0, 1, false, 0),
        new Accuracy(Accuracy.ADAPTIVE, 100),
        Optional.of(Angle.ofPi(RESOLUTION)));
  }
}
