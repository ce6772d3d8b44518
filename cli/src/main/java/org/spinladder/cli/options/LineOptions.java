package org.spinladder.cli.options;

import picocli.CommandLine.Option;

/** The flags that give a stretch of a line in the space of couplings. */
public final class LineOptions {
  @Option(
      names = "--vary",
      paramLabel = "name",
      required = true,
      order = 2,
      description = "jperp, j1, j2, jcross, delta, alpha or beta (required).")
  public Parameter varied;

  @Option(
      names = "--min",
      paramLabel = "x",
      required = true,
      order = 3,
      description = "Its value at one end (required).")
  private String min;

  @Option(
      names = "--max",
      paramLabel = "x",
      required = true,
      order = 4,
      description = "Its value at the other (required).")
  private String max;

  public double min() {
    return varied.read("--min", min);
  }

  public double max() {
    return varied.read("--max", max);
  }

  /** Such as {@code beta = 0.04pi to 30deg}, as it was typed. */
  @Override
  public String toString() {
    return "%s = %s to %s".formatted(varied, min, max);
  }
}
