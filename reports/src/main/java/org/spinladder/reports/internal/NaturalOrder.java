package org.spinladder.reports.internal;

import java.util.Comparator;
import java.util.regex.Pattern;

/** The order in which A2 comes before A10. */
final class NaturalOrder {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  static final Comparator<String> TEXT = Comparator.comparing(NaturalOrder::padded);

  private NaturalOrder() {}

  private static String padded(String text) {
    return NUMBER.matcher(text).replaceAll(n -> "0".repeat(9 - n.group().length()) + n.group());
  }
}
