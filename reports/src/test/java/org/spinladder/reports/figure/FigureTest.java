package org.spinladder.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureTest {
  private static final Figure LINEAR = Figure.of("Title", Axis.linear("x"), Axis.linear("y"));
  private static final Figure LOG = Figure.of("Title", Axis.linear("x"), Axis.log("y"));
  private static final double[] X = {10, 20, 40};

  @Test
  void aPointLiesAtTheTicksOfItsValues() {
    Drawing drawing = Drawing.of(LOG.line("", X, new double[] {1e-2, 1e-3, 1e-7}));
    Point middle = drawing.lines(Drawing.FIRST_COLOUR).get(0).get(1);
    assertThat(middle.x()).isEqualTo(drawing.placeOf("20").x());
    // A label's baseline is five pixels below its tick; pixels are rounded to a tenth.
    assertThat(middle.y()).isCloseTo(drawing.placeOf("10⁻³").y() - 5, within(0.11));
    assertThat(drawing.placeOf("10⁻³").y()).isLessThan(drawing.placeOf("10⁻⁷").y());
  }

  @Test
  void aStaircaseKeepsItsHeightUntilTheNextPoint() {
    Drawing drawing = Drawing.of(LINEAR.steps("", X, new double[] {0, 1, 2}));
    List<Point> corners = drawing.lines(Drawing.FIRST_COLOUR).get(0);
    assertThat(corners).hasSize(5);
    assertThat(corners.get(1)).isEqualTo(new Point(corners.get(2).x(), corners.get(0).y()));
  }

  @Test
  void theLegendCountsWhatCannotBeDrawnAndTheDataKeepIt() {
    Figure figure = LOG.points("error", X, new double[] {0, Double.NaN, 1e-9});
    assertThat(Drawing.of(figure).texts()).contains("error (2 off the scale)");
    assertThat(figure.data().csv())
        .isEqualTo("series,x,y\nerror,10,0\nerror,20,NaN\nerror,40,1e-9\n");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "5, 5",
    "-1e-300, 1e-300",
    "-1e54, 1e54",
    "1e20, 1e20",
    "-12.6162683981, -12.6162683975"
  })
  void anyRangeGetsDistinctTicksAndStaysInTheFrame(double low, double high) {
    Scale scale = new Scale(Axis.linear(""), DoubleStream.of(low, high));
    assertThat(scale.ticks().values()).hasSizeBetween(2, 8).doesNotHaveDuplicates();
    assertThat(List.of(scale.share(low), scale.share(high))).allMatch(s -> s > 0 && s < 1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 4", "1.1, 8", "2, 90", "1e-16, 1", "1e-300, 1e300"})
  void anyLogarithmicRangeGetsTicksInsideTheFrame(double low, double high) {
    Scale scale = new Scale(Axis.log(""), DoubleStream.of(low, high));
    assertThat(scale.ticks().values()).hasSizeBetween(2, 8).doesNotHaveDuplicates();
    assertThat(scale.ticks().keySet()).allMatch(t -> scale.share(t) >= 0 && scale.share(t) <= 1);
  }

  @Test
  void aFigureWithoutDataStillHasAxes() {
    assertThat(Drawing.of(LOG).texts()).contains("Title", "x", "y");
  }

  @Test
  void textStaysText() {
    String markup = "</text><b>&\"'";
    Figure figure =
        Figure.of(markup, Axis.linear(markup), Axis.linear(markup + "\u0001"))
            .line(markup, X, X)
            .label(20, 20, markup);
    assertThat(Drawing.of(figure).texts()).filteredOn(t -> t.startsWith(markup)).hasSize(5);
  }

  @Test
  void theSvgIsTheSameInALocaleWithADecimalComma() {
    Figure figure = LINEAR.lineAndPoints("a", X, new double[] {0.25, 0.5, 1500});
    String usual = figure.svg();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(figure.svg()).isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void thePngHasTheLineWhereTheSvgHasIt() throws IOException {
    Figure figure = LINEAR.line("", X, X);
    Point middle = Drawing.of(figure).lines(Drawing.FIRST_COLOUR).get(0).get(1);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.png()));
    int colour = image.getRGB((int) (3 * middle.x()), (int) (3 * middle.y())) & 0xffffff;
    assertThat("#%06x".formatted(colour)).isEqualTo(Drawing.FIRST_COLOUR);
  }

  @Test
  void refusesSeriesOfUnequalLengths() {
    assertThatIllegalArgumentException().isThrownBy(() -> LINEAR.line("a", X, new double[2]));
  }
}
