package org.spinladder.validation.checks.landmarks;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.spinladder.phasediagram.infinite.Order;
import org.spinladder.phasediagram.order.OrderVerdict;

/**
 * The orders of a state of the infinite ladder. Only converged states give them a verdict.
 *
 * @param all the pattern of the fraction comes first
 */
record Orders(List<Order> all) {
  /** How the names of the orders begin that tell the legs apart. */
  static final String BROKEN_PARITY = "broken parity";

  Order pattern() {
    return all.get(0);
  }

  /** Ordered if any order whose name begins so is, and absent if all of them are. */
  OrderVerdict any(String prefix) {
    Set<OrderVerdict> verdicts =
        all.stream().filter(o -> o.name().startsWith(prefix)).map(Order::verdict).collect(toSet());
    if (verdicts.contains(OrderVerdict.ORDERED)) {
      return OrderVerdict.ORDERED;
    }
    return verdicts.equals(Set.of(OrderVerdict.ABSENT))
        ? OrderVerdict.ABSENT
        : OrderVerdict.UNRESOLVED;
  }
}
