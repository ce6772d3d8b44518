package org.spinladder.phasediagram.gap;

import java.util.List;

/**
 * A plateau of the infinite ladder as plain figures, which is what a scan keeps of it.
 *
 * @param from the lower edge
 * @param to the upper edge
 * @param width for a closed plateau zero, with a bound as its error
 * @param verdict whether there is a plateau
 * @param reason the evidence, or what a verdict would take
 * @param bondDimension the largest that was needed
 * @param correlationLength that of the spins, in rungs
 * @param luttingerParameter K, if the state looks gapless
 * @param orders the names of the orders that survive
 * @param unresolvedOrders those of the orders that have no verdict
 * @param chiral whether the state has converged to a sum of both vector chiralities
 */
public record InfiniteSummary(
    Estimate from,
    Estimate to,
    Estimate width,
    PlateauVerdict verdict,
    String reason,
    int bondDimension,
    double correlationLength,
    Estimate luttingerParameter,
    List<String> orders,
    List<String> unresolvedOrders,
    boolean chiral) {
  /** Copies the lists. */
  public InfiniteSummary {
    orders = List.copyOf(orders);
    unresolvedOrders = List.copyOf(unresolvedOrders);
  }
}
