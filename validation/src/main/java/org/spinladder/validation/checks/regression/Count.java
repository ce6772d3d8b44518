package org.spinladder.validation.checks.regression;

import java.util.function.ToLongFunction;
import org.spinladder.solver.Work;

/** A measure of work that does not depend on the clock. */
enum Count {
  OPERATIONS("operations", "floating-point operations", Work::operations),
  PRODUCTS("products", "products with H", Work::products),
  SWEEPS("sweeps", "sweeps", Work::sweeps),
  PEAK_BYTES("peakBytes", "peak bytes", Work::peakBytes);

  final String column;
  final String title;

  @SuppressWarnings("ImmutableEnumChecker") // an accessor has no state
  final ToLongFunction<Work> of;

  Count(String column, String title, ToLongFunction<Work> of) {
    this.column = column;
    this.title = title;
    this.of = of;
  }
}
