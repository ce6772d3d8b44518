package org.spinladder.cli;

import java.util.List;
import org.spinladder.model.Progress;

/**
 * Tells which ring and coupling a search has reached. The rings are taken from the largest down.
 */
final class CrossingProgress implements Progress {
  private final Progress display;
  private final List<Integer> sizes;
  private double done;
  private String place = "";

  CrossingProgress(Progress display, List<Integer> sizes) {
    this.display = display;
    this.sizes = sizes;
  }

  synchronized void reach(int size, String coupling) {
    done = (double) sizes.stream().filter(other -> other > size).count() / sizes.size();
    place = "N = " + size + ", " + coupling;
  }

  @Override
  public synchronized void report(double share, String status) {
    display.report(done, place + ": " + status);
  }
}
