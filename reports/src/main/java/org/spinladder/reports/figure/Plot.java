package org.spinladder.reports.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spinladder.reports.figure.Canvas.Anchor;

/** Lays a figure out in pixels. It is narrow enough to stay legible when a phone shrinks it. */
final class Plot {
  static final int WIDTH = 560;
  private static final int RIGHT = WIDTH - 18;
  private static final int FRAME_HEIGHT = 320;
  private static final int GRID = 0xe6e6e6;

  private final Figure figure;
  private final Scale xScale;
  private final Scale yScale;
  private final Heading heading;
  private final List<Pen> pens = new ArrayList<>();
  private final double left;

  Plot(Figure figure) {
    this.figure = figure;
    List<Point> all =
        Stream.concat(
                figure.series.stream().flatMap(Plot::extent),
                figure.labels.stream().map(Figure.Label::at))
            .filter(this::shows)
            .toList();
    xScale = new Scale(figure.xAxis, all.stream().mapToDouble(Point::x));
    yScale = new Scale(figure.yAxis, all.stream().mapToDouble(Point::y));
    left = 42 + yScale.ticks().values().stream().mapToDouble(Canvas::widthOf).max().orElse(0);
    heading = new Heading(figure.title(), WIDTH);
    int coloured = 0;
    for (Series series : figure.series) {
      Pen pen =
          new Pen(
              series.style(),
              switch (series.style()) {
                case TILES -> coloured;
                case CONTINUED -> coloured - 1;
                default -> series.style().takesNextColour() ? coloured++ : 0;
              });
      pens.add(pen);
      long hidden = series.points().stream().filter(point -> !shows(point)).count();
      String name = series.name() + (hidden > 0 ? " (" + hidden + " off the scale)" : "");
      if (!name.isEmpty()) {
        heading.addToLegend(pen, name);
      }
    }
  }

  private static Stream<Point> extent(Series series) {
    return Stream.concat(series.points().stream(), series.bars().stream().flatMap(List::stream));
  }

  int height() {
    return bottom() + 54;
  }

  void drawOn(Canvas canvas) {
    heading.drawOn(canvas);
    drawAxes(canvas);
    for (int i = 0; i < pens.size(); i++) {
      List<Point> points = figure.series.get(i).points();
      pens.get(i).draw(canvas, points.stream().filter(this::shows).map(this::pixel).toList());
      for (List<Point> bar : figure.series.get(i).bars()) {
        if (bar.stream().allMatch(this::shows)) {
          pens.get(i).drawBar(canvas, pixel(bar.get(0)), pixel(bar.get(1)));
        }
      }
    }
    for (Figure.Label label : figure.labels) {
      if (shows(label.at())) {
        canvas.text(pixel(label.at()).plus(0, -7), Anchor.MIDDLE, label.text());
      }
    }
  }

  private void drawAxes(Canvas canvas) {
    int top = heading.height();
    xScale
        .ticks()
        .forEach(
            (value, text) -> {
              Point foot = new Point(x(value), bottom());
              canvas.rule(foot, foot.plus(0, -FRAME_HEIGHT), GRID);
              canvas.rule(foot, foot.plus(0, 4), Canvas.INK);
              canvas.text(foot.plus(0, 20), Anchor.MIDDLE, text);
            });
    yScale
        .ticks()
        .forEach(
            (value, text) -> {
              Point foot = new Point(left, y(value));
              canvas.rule(foot, new Point(RIGHT, foot.y()), GRID);
              canvas.rule(foot, foot.plus(-4, 0), Canvas.INK);
              canvas.text(foot.plus(-8, 5), Anchor.END, text);
            });
    Point corner = new Point(left, top);
    List<Point> frame =
        List.of(
            corner,
            new Point(RIGHT, top),
            new Point(RIGHT, bottom()),
            new Point(left, bottom()),
            corner);
    canvas.line(frame, Canvas.INK, 1, false);
    canvas.text(new Point((left + RIGHT) / 2, bottom() + 43), Anchor.MIDDLE, figure.xAxis.label);
    canvas.text(new Point(22, top + FRAME_HEIGHT / 2.0), Anchor.UPWARD, figure.yAxis.label);
  }

  private boolean shows(Point point) {
    return figure.xAxis.shows(point.x()) && figure.yAxis.shows(point.y());
  }

  private Point pixel(Point point) {
    return new Point(x(point.x()), y(point.y()));
  }

  private double x(double value) {
    return left + (RIGHT - left) * xScale.share(value);
  }

  private double y(double value) {
    return bottom() - FRAME_HEIGHT * yScale.share(value);
  }

  private int bottom() {
    return heading.height() + FRAME_HEIGHT;
  }
}
