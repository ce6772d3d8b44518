package org.spinladder.runner;

import java.util.Locale;
import java.util.Optional;

/**
 * Where a job stands.
 *
 * @param text its present value, the error of that, and the target
 * @param left the time that it still needs, if that can be told
 */
record Status(String text, Optional<TimeLeft> left) {
  static final Status STARTING = of("starting");

  static Status of(String text) {
    return new Status(text, Optional.empty());
  }

  /** Such as {@code E = -30.12345 ± 4e-05, target 1e-08}. */
  static String value(String name, double value, double error, double target) {
    return name + " = " + value(value, error) + (target > 0 ? ", target " + brief(target) : "");
  }

  static String value(double value, double error) {
    if (!Double.isFinite(value) || !Double.isFinite(error)) {
      return String.format(Locale.ROOT, "%.6g", value);
    }
    long digits = Math.max(3, Math.min(13, Math.round(2.5 + Math.log10(Math.abs(value) / error))));
    return String.format(Locale.ROOT, "%." + digits + "g ± %s", value, brief(error));
  }

  static String brief(double error) {
    return String.format(Locale.ROOT, "%.0e", error);
  }

  @Override
  public String toString() {
    return text + "; " + left.map(TimeLeft::toString).orElse("time left not yet known");
  }
}
