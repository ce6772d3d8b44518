package org.spinladder.perturbation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.model.Couplings;

/**
 * An energy as a power series: the sum of coefficient × monomial × cos(harmonic · k) / J⊥^(order −
 * 1) over its entries, from order zero on.
 *
 * @param entries those that are not zero, by order, then harmonic, then monomial
 */
public record Series(List<Entry> entries) {
  /**
   * One term of a series.
   *
   * @param harmonic d in cos(dk); zero for a term that does not depend on k
   * @param monomial the couplings
   * @param coefficient an exact rational
   */
  public record Entry(int harmonic, Monomial monomial, BigFraction coefficient) {}

  private static final Comparator<Entry> BY_ORDER =
      Comparator.<Entry>comparingInt(entry -> entry.monomial().order())
          .thenComparingInt(Entry::harmonic)
          .thenComparing(Entry::monomial);

  /** Adds up like entries, drops zeros and sorts, so that equal series are equal records. */
  public Series {
    Map<Entry, BigFraction> sums = new TreeMap<>(BY_ORDER);
    for (Entry entry : entries) {
      sums.merge(entry, entry.coefficient(), BigFraction::add);
    }
    entries =
        sums.entrySet().stream()
            .filter(sum -> sum.getValue().getNumerator().signum() != 0)
            .map(sum -> new Entry(sum.getKey().harmonic(), sum.getKey().monomial(), sum.getValue()))
            .toList();
  }

  /** The value at a wave number k in radians, which the vacuum's energy ignores. */
  public double at(Couplings couplings, double k) {
    double sum = 0;
    for (Entry entry : entries) {
      sum +=
          entry.coefficient().doubleValue()
              * entry.monomial().energy(couplings)
              * Math.cos(entry.harmonic() * k);
    }
    return sum;
  }
}
