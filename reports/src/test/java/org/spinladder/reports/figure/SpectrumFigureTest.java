package org.spinladder.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Parity;
import org.spinladder.reports.figure.SpectrumFigure.Level;

class SpectrumFigureTest {
  @Test
  void aRingsLevelsStandAtTheirMomentaInUnitsOfPi() {
    List<Level> levels =
        List.of(
            new Level(-2, OptionalInt.of(4), Parity.EVEN),
            new Level(-1, OptionalInt.of(-2), Parity.ODD));
    Figure figure = SpectrumFigure.of("Ring", 8, levels);
    assertThat(FigureData.ofPoints(figure).rows())
        .containsExactly(List.of("even parity", "1", "-2"), List.of("odd parity", "1.5", "-1"));
    assertThat(figure.data().csv()).isEqualTo("energy,momentum,parity\n-2,4,even\n-1,-2,odd\n");
  }

  @Test
  void anOpenLaddersLevelsStandAboveTheirParity() {
    Figure figure =
        SpectrumFigure.of("Open", 8, List.of(new Level(-2, OptionalInt.empty(), Parity.EVEN)));
    Drawing drawing = Drawing.of(figure);
    List<List<Point>> markers = drawing.lines(Drawing.FIRST_COLOUR);
    double x = drawing.placeOf("even").x();
    assertThat(markers.get(markers.size() - 1)).allMatch(corner -> Math.abs(corner.x() - x) < 5);
    assertThat(drawing.texts()).contains("even parity").doesNotContain("odd parity");
  }
}
