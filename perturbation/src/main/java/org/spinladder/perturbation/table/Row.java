package org.spinladder.perturbation.table;

import java.util.Comparator;
import org.spinladder.perturbation.Monomial;
import org.spinladder.perturbation.OperatorProduct;

/** A row of a user's table, with the line on which it starts. */
record Row(long line, Key key, Coefficient coefficient) {
  /** Which term a row is about. */
  record Key(boolean edge, OperatorProduct operator, Monomial monomial) implements Comparable<Key> {
    private static final Comparator<Key> AS_LISTED =
        Comparator.comparing(Key::edge)
            .thenComparingInt(key -> key.monomial().order())
            .thenComparing(Key::operator)
            .thenComparing(Key::monomial);

    String operatorText() {
      return edge ? operator.toEdgeString() : operator.toString();
    }

    @Override
    public int compareTo(Key other) {
      return AS_LISTED.compare(this, other);
    }
  }
}
