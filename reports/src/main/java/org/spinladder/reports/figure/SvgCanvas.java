package org.spinladder.reports.figure;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.internal.Markup;

/** Draws into an SVG document. */
final class SvgCanvas implements Canvas {
  private final Markup svg = new Markup();

  SvgCanvas(String title, int width, int height) {
    svg.trusted(
        String.format(
            Locale.ROOT,
            """
            <svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1$d" height="%2$d" \
            viewBox="0 0 %1$d %2$d" font-family="Helvetica, Arial, sans-serif" font-size="%3$d" \
            fill="%4$s" stroke-linejoin="round">
            """,
            width,
            height,
            FONT_SIZE,
            hex(INK)));
    svg.element("title", title).empty("rect", "width", "100%", "height", "100%", "fill", "#fff");
  }

  @Override
  public void line(List<Point> points, int colour, double width, boolean dashed) {
    String style = "fill:none;stroke:%s;stroke-width:%s".formatted(hex(colour), pixels(width));
    svg.empty(
        "polyline",
        "points",
        path(points),
        "style",
        style + (dashed ? ";stroke-dasharray:6 4" : ""));
  }

  @Override
  public void fill(List<List<Point>> loops, int colour, double opacity) {
    svg.empty(
        "path",
        "d",
        loops.stream().map(loop -> "M" + path(loop) + "Z").collect(joining()),
        "style",
        "fill:%s;fill-opacity:%s;fill-rule:evenodd".formatted(hex(colour), opacity));
  }

  @Override
  public void text(Point at, Anchor anchor, String text) {
    String place = "translate(%s %s)".formatted(pixels(at.x()), pixels(at.y()));
    String side =
        switch (anchor) {
          case START -> "start";
          case MIDDLE, UPWARD -> "middle";
          case END -> "end";
        };
    String turn = anchor == Anchor.UPWARD ? " rotate(-90)" : "";
    svg.open("text", "transform", place + turn, "text-anchor", side);
    double lowered = 0;
    for (TextRun run : TextRun.of(text)) {
      double drop = run.subscript() ? TextRun.DROP * FONT_SIZE : 0;
      if (drop == lowered) {
        svg.text(run.text());
      } else {
        double size = run.subscript() ? TextRun.SIZE * FONT_SIZE : FONT_SIZE;
        svg.element("tspan", run.text(), "dy", pixels(drop - lowered), "font-size", pixels(size));
      }
      lowered = drop;
    }
    svg.close("text").trusted("\n");
  }

  String finish() {
    return svg.close("svg") + "\n";
  }

  private static String path(List<Point> points) {
    return points.stream().map(p -> pixels(p.x()) + "," + pixels(p.y())).collect(joining(" "));
  }

  private static String pixels(double value) {
    return Decimals.of(Math.rint(10 * value) / 10);
  }

  private static String hex(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour);
  }
}
