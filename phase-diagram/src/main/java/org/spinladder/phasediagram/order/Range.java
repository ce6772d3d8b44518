package org.spinladder.phasediagram.order;

import org.spinladder.phasediagram.gap.Estimate;

/** The values that a quantity may have; both ends are NaN where nothing is known. */
record Range(double low, double high) {
  static final Range UNKNOWN = new Range(Double.NaN, Double.NaN);

  static Range of(Estimate number) {
    return new Range(number.value() - number.error(), number.value() + number.error());
  }

  /** The smallest range that holds both. */
  Range with(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** The part that a magnitude can take. */
  Range notNegative() {
    return new Range(Math.max(0, low), Math.max(0, high));
  }

  /** The middle, with an error that reaches both ends. */
  Estimate estimate() {
    return new Estimate((low + high) / 2, (high - low) / 2);
  }
}
