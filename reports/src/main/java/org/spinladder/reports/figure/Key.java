package org.spinladder.reports.figure;

/** A way to draw that has a sample in the legend. */
interface Key {
  void drawKey(Canvas canvas, Point centre);
}
