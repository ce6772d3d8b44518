package org.spinladder.phasediagram.order;

import java.util.List;

/**
 * An order parameter on ladders of several lengths.
 *
 * @param parameter what was measured
 * @param sizes by rising length
 */
public record MeasuredOrder(OrderParameter parameter, List<Size> sizes) {
  /**
   * One length.
   *
   * @param sz M
   * @param profile the order parameter along the ladder
   * @param converged whether the state reached the accuracy asked for
   */
  public record Size(int sz, Profile profile, boolean converged) {}

  /** Copies the list. */
  public MeasuredOrder {
    sizes = List.copyOf(sizes);
  }

  /** What the profiles say about the infinite ladder. */
  public BulkOrder bulk() {
    return BulkOrder.of(parameter, sizes.stream().map(Size::profile).toList());
  }

  /** Whether every state reached the accuracy asked for. */
  public boolean converged() {
    return sizes.stream().allMatch(Size::converged);
  }
}
