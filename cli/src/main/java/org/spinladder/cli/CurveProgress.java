package org.spinladder.cli;

import org.spinladder.model.Progress;
import org.spinladder.model.Sector;

/** Counts finished sectors, and keeps the display alive while a slow one is being solved. */
final class CurveProgress implements Progress {
  private final Progress display;
  private double done;
  private String status = "no sector solved";

  CurveProgress(Progress display) {
    this.display = display;
  }

  @Override
  public synchronized void report(double done, String status) {
    this.done = done;
    this.status = status;
    display.report(done, status);
  }

  /** The listener for the engine of one sector. */
  Progress within(Sector sector) {
    return (share, detail) -> show(sector + ": " + detail);
  }

  private synchronized void show(String detail) {
    display.report(done, status + "; " + detail);
  }
}
