package org.spinladder.phasediagram.internal;

import org.spinladder.model.Couplings;
import org.spinladder.phasediagram.gap.Estimate;

/** The bonds from one rung to another, which set the scale of all effects of finite size. */
public record Legs(Couplings couplings) {
  /** As a share of the exchange: about a step of the curve on a thousand rungs. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Their root sum of squares, times |Δ| if that is above 1. */
  public double exchange() {
    return norm() * Math.max(1, Math.abs(couplings.delta()));
  }

  /**
   * Their mean length in rungs, weighted by their squares; 0 without any. Where J2 rules, a ladder
   * acts as two of half its length.
   */
  public double range() {
    return norm() == 0 ? 0 : 1 + Math.pow(couplings.j2() / norm(), 2);
  }

  /** Whether a span of field is zero or negative, so that the magnetization jumps there. */
  public boolean collapses(Estimate span) {
    return span.value() + span.error() <= negligible();
  }

  /** Whether a span of field is above zero beyond doubt. */
  public boolean separates(Estimate span) {
    return span.value() - span.error() > negligible();
  }

  /** A field below this counts as zero. */
  public double negligible() {
    return NEGLIGIBLE * (norm() > 0 ? exchange() : Math.abs(couplings.jperp()));
  }

  private double norm() {
    return Math.hypot(Math.hypot(couplings.j1(), couplings.j2()), couplings.jcross());
  }
}
