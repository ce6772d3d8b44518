package org.spinladder.reports.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import org.spinladder.reports.figure.Canvas.Anchor;

/** The colours of the values from zero to a largest one. They darken steadily, also in grey. */
record ColourBar(String label, double largest) {
  /** The pixels that it takes beside the frame. */
  static final int WIDTH = 78;

  /** From yellow through green to blue: the scheme YlGnBu of Cynthia Brewer's ColorBrewer. */
  private static final int[] STOPS = {
    0xedf8b1, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x1d91c0, 0x225ea8, 0x0c2c84
  };

  private static final int BANDS = 64;

  int colour(double value) {
    double position = Math.max(0, Math.min(1, value / largest)) * (STOPS.length - 1);
    int below = Math.min((int) position, STOPS.length - 2);
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = STOPS[below] >> shift & 0xff;
      int to = STOPS[below + 1] >> shift & 0xff;
      colour |= (int) Math.round(from + (position - below) * (to - from)) << shift;
    }
    return colour;
  }

  /** Draws it to the right of a frame's lower right corner. */
  void drawOn(Canvas canvas, Point corner, double height) {
    Point foot = corner.plus(10, 0);
    Point head = foot.plus(12, -height);
    for (int band = 0; band < BANDS; band++) {
      List<Point> rest = Polygons.rectangle(foot.plus(0, -height * band / BANDS), head);
      canvas.fill(List.of(rest), colour(largest * (band + 0.5) / BANDS), 1);
    }
    new Stroke(Canvas.INK, 1, false).draw(canvas, List.of(Polygons.rectangle(foot, head)));
    Scale scale = new Scale(Axis.linear(label).exactly(0, largest), DoubleStream.empty());
    scale
        .ticks()
        .forEach(
            (value, text) -> {
              Point tick = foot.plus(12, -height * scale.share(value));
              canvas.rule(tick, tick.plus(3, 0), Canvas.INK);
              canvas.text(tick.plus(6, 5), Anchor.START, text);
            });
    canvas.text(corner.plus(WIDTH + 4, -height / 2), Anchor.UPWARD, label);
  }
}
