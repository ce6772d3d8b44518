package org.spinladder.validation.faults;

import java.util.Map;

/**
 * The checks that were run against one fault.
 *
 * @param fault the fault
 * @param cells the results, in the order in which the checks ran
 */
record Row(Fault fault, Map<QuickCheck, Cell> cells) {
  boolean caught() {
    return cells.values().stream().anyMatch(Cell::catches);
  }

  Cell under(QuickCheck check) {
    return cells.getOrDefault(check, Cell.NOT_RUN);
  }
}
