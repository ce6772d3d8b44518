package org.spinladder.validation.faults;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The checks of the quick tier that an engine's faults are held against. The whole tier would take
 * minutes for each fault, and what a part of it catches, it catches.
 *
 * @param always cheap checks, which meet every fault
 * @param reserve dearer ones, which are run in turn while a fault is still uncaught
 */
record Panel(List<QuickCheck> always, List<QuickCheck> reserve) {
  /** Takes each check as {@code Class.method}. */
  static Panel of(String... names) {
    return new Panel(checks(names), List.of());
  }

  Panel withReserve(String... names) {
    return new Panel(always, checks(names));
  }

  Row examine(Fault fault, ClassLoader loader, long seed) {
    Map<QuickCheck, Cell> cells = new LinkedHashMap<>();
    always.forEach(check -> cells.put(check, check.runIn(loader, seed).cell()));
    for (QuickCheck check :
        reserve.stream()
            .sorted(Comparator.comparing(each -> !fault.likely().contains(each.name())))
            .toList()) {
      if (cells.values().stream().noneMatch(Cell::catches)) {
        cells.put(check, check.runIn(loader, seed).cell());
      }
    }
    return new Row(fault, cells);
  }

  private static List<QuickCheck> checks(String... names) {
    return Stream.of(names).map(QuickCheck::named).toList();
  }
}
