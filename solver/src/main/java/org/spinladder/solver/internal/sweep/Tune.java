package org.spinladder.solver.internal.sweep;

public final class Tune {
  public static double of(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }
}
