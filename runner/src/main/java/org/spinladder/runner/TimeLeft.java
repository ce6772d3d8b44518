package org.spinladder.runner;

import org.spinladder.phasediagram.scan.Scan;

/**
 * The range in which the remaining time is expected. No solver knows it better than within a
 * factor.
 *
 * @param least in seconds
 * @param most in seconds
 */
record TimeLeft(double least, double most) {
  static final TimeLeft NONE = new TimeLeft(0, 0);

  /**
   * The time to reach an error grows as a power of its inverse. On solves of over a few seconds the
   * power was from 0.2, where a gap makes the error fall fast, to 0.45 on long, gapless ladders.
   */
  private static final double LEAST_POWER = 0.2;

  private static final double LARGEST_POWER = 0.45;

  /** From the time spent so far, and the factor by which the error still has to fall. */
  static TimeLeft toReach(double spent, double excess) {
    double factor = Math.max(1, excess);
    return new TimeLeft(
        spent * (Math.pow(factor, LEAST_POWER) - 1),
        spent * (Math.pow(2 * factor, LARGEST_POWER) - 1));
  }

  /** From the time spent on a share of work whose pace is about even. */
  static TimeLeft atPace(double spent, double done) {
    double left = spent * (1 - done) / done;
    return new TimeLeft(left / 2, 1.5 * left);
  }

  double likely() {
    return Math.sqrt(least * most);
  }

  TimeLeft plus(TimeLeft other) {
    return new TimeLeft(least + other.least, most + other.most);
  }

  TimeLeft times(double factor) {
    return new TimeLeft(factor * least, factor * most);
  }

  TimeLeft atMost(double seconds) {
    return new TimeLeft(Math.min(least, seconds / 4), Math.min(most, seconds));
  }

  @Override
  public String toString() {
    String from = Scan.duration(least);
    String to = Scan.duration(most);
    return (from.equals(to) ? "about " + to : from + " to " + to) + " left";
  }
}
