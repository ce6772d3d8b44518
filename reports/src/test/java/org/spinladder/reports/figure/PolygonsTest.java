package org.spinladder.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

final class PolygonsTest {
  private static final List<Point> SQUARE = Polygons.rectangle(new Point(0, 0), new Point(8, 8));

  @Test
  void smoothingCutsEveryCornerButTheSharpOnes() {
    List<Point> smooth = Polygons.smooth(SQUARE, point -> point.x() == 0);
    assertThat(smooth).contains(new Point(0, 0), new Point(0, 8));
    assertThat(smooth).allMatch(p -> p.x() + p.y() < 15.5 && p.x() - p.y() < 7.5 && p.x() <= 8);
  }

  @Test
  void hatchingLeavesAHoleFree() {
    List<Point> hole = Polygons.rectangle(new Point(2, 3), new Point(6, 5));
    assertThat(Polygons.hatching(List.of(SQUARE, hole), 0, 4))
        .filteredOn(piece -> piece.get(0).y() == 4)
        .containsExactly(
            List.of(new Point(0, 4), new Point(2, 4)), List.of(new Point(6, 4), new Point(8, 4)));
  }
}
