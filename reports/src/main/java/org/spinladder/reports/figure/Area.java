package org.spinladder.reports.figure;

import java.util.List;

/**
 * A part of the plane, which is drawn under the series of a figure.
 *
 * @param name its entry in the legend, unless it is empty
 * @param label the text inside it, unless it is empty
 * @param loops it is what lies inside an odd number of these
 */
record Area(String name, String label, Paint paint, List<List<Point>> loops) {
  static Area named(String name, Paint paint, List<List<Point>> loops) {
    return new Area(name, "", paint, loops);
  }

  static Area labelled(String label, Paint paint, List<List<Point>> loops) {
    return new Area("", label, paint, loops);
  }

  static Area plain(Paint paint, List<List<Point>> loops) {
    return new Area("", "", paint, loops);
  }
}
