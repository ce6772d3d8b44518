package org.spinladder.reports.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;

/** Draws into a PNG image with Java 2D. */
final class PngCanvas implements Canvas {
  private static final int ZOOM = 3;

  static {
    // Otherwise a stale DISPLAY, as after a dropped SSH connection, stops the drawing.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final BufferedImage image;
  private final Graphics2D pen;

  PngCanvas(int width, int height) {
    image = new BufferedImage(ZOOM * width, ZOOM * height, BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.scale(ZOOM, ZOOM);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    // Java's sans-serif font is often DejaVu, which is a tenth wider than Helvetica.
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE - 1));
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, width, height);
  }

  @Override
  public void line(List<Point> points, int colour, double width, boolean dashed) {

    float[] dashes = dashed ? new float[] {6, 4} : null;
    pen.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    pen.setColor(new Color(colour));
    pen.draw(path(points));
  }

  /** Without smoothing, which would leave a seam between neighbours. */
  @Override
  public void tint(List<Point> corners, int colour) {
    pen.setColor(new Color(Math.round(255 * TINT) << 24 | colour, true));
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    pen.fill(path(corners));
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  @Override
  public void text(Point at, Anchor anchor, String text) {
    AffineTransform upright = pen.getTransform();
    pen.translate(at.x(), at.y());
    if (anchor == Anchor.UPWARD) {
      pen.rotate(-Math.PI / 2);
    }
    float shareBefore =
        switch (anchor) {
          case START -> 0;
          case MIDDLE, UPWARD -> 0.5f;
          case END -> 1;
        };
    pen.setColor(new Color(INK));
    pen.drawString(text, -shareBefore * pen.getFontMetrics().stringWidth(text), 0f);
    pen.setTransform(upright);
  }

  byte[] finish() {
    pen.dispose();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  private static Path2D path(List<Point> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }
}
