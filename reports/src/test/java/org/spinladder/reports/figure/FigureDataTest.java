package org.spinladder.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spinladder.reports.Table;

class FigureDataTest {
  private static final double[] X = {0.1, 0.2};
  private static final Figure CUT =
      Figure.of(
              "Cut",
              Axis.linear("β/π").column("betaOverPi").spanning(0, 1),
              Axis.log("Δ / J∥").column("gap"))
          .pointsWithErrors("ladder", X, new double[] {1, 3}, new double[] {0.25, 0.5})
          .guide("fit", X, X)
          .highlight("plateau", X, X);

  @Test
  void theDataHaveNamedColumnsAndErrorsButNoGuides() {
    assertThat(CUT.data().csv())
        .isEqualTo("series,betaOverPi,gap,error\nladder,0.1,1,0.25\nladder,0.2,3,0.5\n");
  }

  @Test
  void aTableOfItsOwnOutlastsFurtherDrawing() {
    Figure figure =
        CUT.withData(Table.of("Other", "rungs").row(8)).line("more", X, X).label(0.1, 1, "text");
    assertThat(figure.data()).isEqualTo(Table.of("Cut", "rungs").row(8));
  }
}
