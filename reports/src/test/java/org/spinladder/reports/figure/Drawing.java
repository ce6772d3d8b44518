package org.spinladder.reports.figure;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A figure's SVG, read back by an XML parser. */
record Drawing(Document svg) {
  static final String FIRST_COLOUR = "#0072b2";

  static Drawing of(Figure figure) {
    try {
      return new Drawing(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(figure.svg()))));
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError("The SVG is not well-formed.", e);
    }
  }

  List<String> texts() {
    return elements("text").map(Element::getTextContent).toList();
  }

  /** The point to which a text is anchored. */
  Point placeOf(String text) {
    Element found =
        elements("text").filter(e -> e.getTextContent().equals(text)).findFirst().orElseThrow();
    String[] parts = found.getAttribute("transform").split("[( )]", -1);
    return new Point(Double.parseDouble(parts[1]), Double.parseDouble(parts[2]));
  }

  /** The corners of each line of this colour. */
  List<List<Point>> lines(String colour) {
    return elements("polyline")
        .filter(line -> line.getAttribute("style").contains(colour))
        .map(line -> corners(line.getAttribute("points")))
        .toList();
  }

  private static List<Point> corners(String points) {
    return Arrays.stream(points.split(" ", -1))
        .map(pair -> pair.split(",", -1))
        .map(xy -> new Point(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
        .toList();
  }

  private Stream<Element> elements(String tag) {
    NodeList all = svg.getElementsByTagName(tag);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i));
  }
}
