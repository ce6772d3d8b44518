package org.spinladder.reports.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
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
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Draws with Java 2D, into a PNG image or a page of PDF. */
final class Java2dCanvas implements Canvas {
  private static final int PNG_ZOOM = 3;

  static {
    // Otherwise a stale DISPLAY, as after a dropped SSH connection, stops the drawing.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final Graphics2D pen;

  /** Java's sans-serif font is often DejaVu, which is a tenth wider than Helvetica. */
  private final Font font = new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE - 1);

  private Java2dCanvas(Graphics2D pen) {
    this.pen = pen;
  }

  static byte[] png(Plot plot) {
    BufferedImage image =
        new BufferedImage(
            PNG_ZOOM * Plot.WIDTH, PNG_ZOOM * plot.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.scale(PNG_ZOOM, PNG_ZOOM);
    draw(plot, pen);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  /** Letters become outlines, so the page needs no font. */
  static byte[] pdf(Plot plot, String title) {
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D pen = new PdfBoxGraphics2D(document, Plot.WIDTH, plot.height());
      draw(plot, pen);
      PDPage page = new PDPage(new PDRectangle(Plot.WIDTH, plot.height()));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(pen.getXFormObject());
      }
      document.getDocumentInformation().setTitle(title);
      document.setDocumentId(0L); // else the clock would enter the file
      document.save(pdf);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pdf.toByteArray();
  }

  private static void draw(Plot plot, Graphics2D pen) {
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, Plot.WIDTH, plot.height());
    plot.drawOn(new Java2dCanvas(pen));
    pen.dispose();
  }

  @Override
  public void line(List<Point> points, int colour, double width, boolean dashed) {
    float[] dashes = dashed ? new float[] {6, 4} : null;
    pen.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    pen.setColor(new Color(colour));
    pen.draw(Polygons.path(points));
  }

  @Override
  public void fill(List<List<Point>> loops, int colour, double opacity) {
    Path2D area = Polygons.area(loops);
    pen.setColor(new Color((int) Math.round(255 * opacity) << 24 | colour, true));
    pen.fill(area);
  }

  @Override
  public void text(Point at, Anchor anchor, String text) {
    AffineTransform upright = pen.getTransform();
    pen.translate(at.x(), at.y());
    if (anchor == Anchor.UPWARD) {
      pen.rotate(-Math.PI / 2);
    }
    double shareBefore =
        switch (anchor) {
          case START -> 0;
          case MIDDLE, UPWARD -> 0.5;
          case END -> 1;
        };
    List<TextRun> runs = TextRun.of(text);
    double x = -shareBefore * runs.stream().mapToDouble(this::widthOf).sum();
    pen.setColor(new Color(INK));
    for (TextRun run : runs) {
      pen.setFont(fontOf(run));
      pen.drawString(run.text(), (float) x, run.subscript() ? (float) TextRun.DROP * FONT_SIZE : 0);
      x += widthOf(run);
    }
    pen.setTransform(upright);
  }

  private Font fontOf(TextRun run) {
    return run.subscript() ? font.deriveFont((float) TextRun.SIZE * font.getSize()) : font;
  }

  private double widthOf(TextRun run) {
    return fontOf(run).getStringBounds(run.text(), pen.getFontRenderContext()).getWidth();
  }
}
