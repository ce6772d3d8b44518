package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/** A running sum of packed operator products, whose coefficients share one denominator. */
final class Tally {
  private final long denominator;
  private final Map<Integer, Long> numerators = new HashMap<>();

  Tally(long denominator) {
    this.denominator = denominator;
  }

  void add(int product, long numerator) {
    numerators.merge(product, numerator, Math::addExact);
  }

  /** Each product moved so that it starts on rung zero. */
  Tally shiftedToOrigin() {
    Tally shifted = new Tally(denominator);
    numerators.forEach(
        (product, numerator) ->
            shifted.add(
                product == 0 ? 0 : product >> (2 * PackedProduct.firstRung(product)), numerator));
    return shifted;
  }

  /**
   * For a sum of clusters that start on rung zero: minus what their copies that start further left
   * would put on the rungs from zero on. An open end removes those copies. Constants are left out.
   */
  Tally lostAtEdge() {
    Tally lost = new Tally(denominator);
    numerators.forEach(
        (product, numerator) -> {
          for (int shift = 1; product != 0 && shift <= PackedProduct.firstRung(product); shift++) {
            lost.add(product >> (2 * shift), -numerator);
          }
        });
    return lost;
  }

  List<Term> terms(Monomial monomial) {
    List<Term> terms = new ArrayList<>();
    numerators.forEach(
        (product, numerator) -> {
          if (numerator != 0) {
            BigFraction coefficient = new BigFraction(numerator, denominator);
            terms.add(new Term(PackedProduct.unpack(product), monomial, coefficient));
          }
        });
    return terms;
  }
}
