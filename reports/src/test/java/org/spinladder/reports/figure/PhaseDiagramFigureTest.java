package org.spinladder.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Progress;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.GapSolver;
import org.spinladder.phasediagram.gap.TaskEngine;
import org.spinladder.phasediagram.scan.Boundary;
import org.spinladder.phasediagram.scan.Diagram;
import org.spinladder.phasediagram.scan.ScanRow;

final class PhaseDiagramFigureTest {
  private final List<ScanRow> rows =
      List.of(
          row(0.1, "1/3", 0.1, 1e-7),
          row(0.1, "1/2", 0.1, 1e-7),
          row(0.2, "1/2", 0, 1e-7),
          row(0.3, "1/2", 0, 0.1));

  @Test
  void eachPointIsMarkedByItsVerdict() {
    assertThat(PhaseDiagramFigure.of("1/2", diagram(rows.subList(1, 4))).data().rows())
        .containsExactly(
            List.of("open", "0.1", "0.2"),
            List.of("closed", "0.2", "0.2"),
            List.of("unresolved", "0.3", "0.2"),
            List.of("not converged", "0.3", "0.2"));
  }

  @Test
  void theOverlaySetsTheFractionsOfOnePointSideBySide() {
    List<List<String>> marks = PhaseDiagramFigure.overlay("all", diagram(rows)).data().rows();
    assertThat(marks)
        .extracting(mark -> mark.get(0))
        .containsExactly("1/3 open", "1/2 open", "closed", "unresolved", "not converged");
    assertThat(Double.valueOf(marks.get(0).get(1))).isStrictlyBetween(0.05, 0.1);
    assertThat(Double.valueOf(marks.get(1).get(1))).isStrictlyBetween(0.1, 0.15);
  }

  @Test
  void aTileEndsAtTheBoundaryThatWasFound() {
    Boundary boundary = new Boundary(row(0.175, "1/2", 0.1, 1e-7), rows.get(2));
    Diagram searched = new Diagram(rows.subList(1, 4), List.of(), List.of(boundary), List.of());
    assertThat(new Tiles(searched).of(rows.subList(1, 2)).points())
        .extracting(Point::x)
        .containsExactly(0.05, 0.1875);
  }

  private static Diagram diagram(List<ScanRow> grid) {
    return new Diagram(grid, List.of(), List.of(), List.of());
  }

  /** A plateau of the given width on a staircase of steps 1/N. */
  private static ScanRow row(double alpha, String name, double width, double error) {
    Fraction fraction = Fraction.parse(name);
    TaskEngine engine =
        (task, progress) -> {
          int flips = task.sz() - fraction.sz(task.ladder().rungs());
          double energy = 0.5 * flips * flips / task.ladder().rungs() + width / 2 * Math.abs(flips);
          return Energy.of(energy, error, error < 1e-5);
        };
    GapPlan plan = new GapPlan(Couplings.of(1, 1, 0), false, fraction, List.of(24, 48, 72));
    return new ScanRow(
        Angle.ofPi(alpha),
        Angle.ofPi(0.2),
        new GapSolver(engine, 1, Progress.SILENT).solve(plan),
        Optional.empty());
  }
}
