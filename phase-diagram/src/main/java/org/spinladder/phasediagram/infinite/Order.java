package org.spinladder.phasediagram.infinite;

import java.util.List;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.order.OrderVerdict;

/**
 * One way to break a symmetry, and whether the infinite system does.
 *
 * @param name such as {@code period-3 magnetization} or {@code vector chirality}
 * @param verdict whether the order survives as the bond dimension grows
 * @param amplitude its limit. For an absent order it is zero, and its error is a bound
 * @param reason the evidence, or what a verdict would take
 * @param trend the figures on which the verdict rests, by rising bond dimension
 */
public record Order(
    String name, OrderVerdict verdict, Estimate amplitude, String reason, List<Sample> trend) {

  /**
   * The order as one bond dimension sees it.
   *
   * @param bondDimension the number of states
   * @param amplitude the order parameter of that state
   * @param correlationLength that of the spins, in rungs
   * @param stationary whether the state converged; if not, it is left out of the verdict
   */
  public record Sample(
      int bondDimension, double amplitude, double correlationLength, boolean stationary) {}

  /** Copies the list. */
  public Order {
    trend = List.copyOf(trend);
  }
}
