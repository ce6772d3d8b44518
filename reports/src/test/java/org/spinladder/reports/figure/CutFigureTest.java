package org.spinladder.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.spinladder.phasediagram.gap.Estimate;

final class CutFigureTest {
  private static Figure figure(List<CutFigure.At<Estimate>> cut) {
    Figure empty = Figure.of("Cut", Axis.linear("β/π"), Axis.linear("gap"));
    return CutFigure.series(empty, "limit", cut, Function.identity());
  }

  @Test
  void theTableHasEachPointInOrderWithItsError() {
    Figure figure =
        figure(
            List.of(
                new CutFigure.At<>(0.2, new Estimate(3, 0.5)),
                new CutFigure.At<>(0.15, new Estimate(Double.NaN, Double.NaN)),
                new CutFigure.At<>(0.1, new Estimate(1, 0.25))));
    assertThat(figure.guide("zero", new double[] {0}, new double[] {0}).data().csv())
        .isEqualTo("series,β/π,gap,error\nlimit,0.1,1,0.25\nlimit,0.2,3,0.5\n");
  }

  @Test
  void theAxisMakesRoomForTheErrorBars() {
    assertThat(figure(List.of(new CutFigure.At<>(0.1, new Estimate(1, 45)))).svg())
        .contains(">40<");
  }
}
