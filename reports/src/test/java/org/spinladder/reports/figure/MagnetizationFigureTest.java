package org.spinladder.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.MagnetizationCurve;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;

class MagnetizationFigureTest {
  @Test
  void risesAtTheDifferencesOfTheEnergies() {
    Figure figure = figure(2, sz -> sz * sz, sz -> true);
    assertThat(drawn(figure))
        .containsExactly(
            List.of("", "0.8", "0"),
            List.of("", "1", "0.5"),
            List.of("", "3", "1"),
            List.of("", "3.2", "1"));
  }

  @Test
  void jumpsOverSkippedSectors() {
    Figure isolatedRungs = figure(4, sz -> sz - 3, sz -> true);
    assertThat(drawn(isolatedRungs))
        .containsExactly(List.of("", "0.9", "0"), List.of("", "1", "1"), List.of("", "1.1", "1"));
  }

  @Test
  void namesAPlateau() {
    Figure figure = figure(24, sz -> sz + 0.01 * sz * sz + 0.3 * Math.max(0, sz - 12), sz -> true);
    assertThat(Drawing.of(figure).texts()).contains("1/2").doesNotContain("not converged");
    assertThat(drawn(figure))
        .contains(List.of("plateau", "1.23", "0.5"), List.of("plateau", "1.55", "0.5"));
  }

  @Test
  void marksAStepThatDidNotConverge() {
    Figure figure = figure(2, sz -> sz * sz, sz -> sz != 1);
    assertThat(drawn(figure)).contains(List.of("not converged", "1", "0.5"));
  }

  @Test
  void drawsTheCurveOfNoCouplingsAtAll() {
    assertThat(drawn(figure(3, sz -> 0, sz -> true)))
        .containsExactly(List.of("", "0", "1"), List.of("", "1", "1"));
  }

  @Test
  void itsDataAreTheSectorsAndNotTheCornersOfTheStaircase() {
    Table data = figure(2, sz -> sz * sz, sz -> true).data();
    assertThat(data.header()).contains("sz", "energy", "error", "converged");
    assertThat(data.rows())
        .extracting(row -> Double.valueOf(row.get(data.header().indexOf("energy"))))
        .containsExactly(0.0, 1.0, 4.0);
  }

  private static List<List<String>> drawn(Figure figure) {
    return figure.series.stream()
        .flatMap(
            series ->
                series.points().stream()
                    .map(p -> List.of(series.name(), Decimals.of(p.x()), Decimals.of(p.y()))))
        .toList();
  }

  private static Figure figure(int rungs, IntToDoubleFunction energy, IntPredicate converged) {
    List<Energy> energies =
        IntStream.rangeClosed(0, rungs)
            .mapToObj(sz -> Energy.of(energy.applyAsDouble(sz), 0, converged.test(sz)))
            .toList();
    return MagnetizationFigure.of(
        MagnetizationCurve.of(Ladder.open(rungs, Couplings.of(1, 0.1, 0.06)), energies));
  }
}
