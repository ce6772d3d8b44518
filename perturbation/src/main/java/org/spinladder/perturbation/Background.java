package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.model.OperatorString.Factor;
import org.spinladder.model.SpinOperator;

/** The two states in which all quasi-spins agree, and the bands of one flipped quasi-spin. */
enum Background {
  SINGLETS(-1),
  SATURATED(1);

  private final int twiceTz;

  Background(int twiceTz) {
    this.twiceTz = twiceTz;
  }

  Series energyPerRung(List<Term> bulk) {
    List<Series.Entry> entries = new ArrayList<>();
    for (Term term : bulk) {
      if (flipped(term).isEmpty()) {
        entries.add(new Series.Entry(0, term.monomial(), withTzFixed(term)));
      }
    }
    return new Series(entries);
  }

  /** The energy above this state of one flipped quasi-spin with wave number k. */
  Series band(List<Term> bulk) {
    List<Series.Entry> entries = new ArrayList<>();
    for (Term term : bulk) {
      List<Factor> flipped = flipped(term);
      if (flipped.isEmpty()) {
        // The term changes sign in each of the places where one of its Tz meets the flip.
        int places = term.operator().factors().size();
        entries.add(new Series.Entry(0, term.monomial(), withTzFixed(term).multiply(-2 * places)));
      } else if (flipped.size() == 2) {
        // A hop over d rungs gives exp(±ikd), and its conjugate cancels the sine.
        int distance = flipped.get(1).spin() - flipped.get(0).spin();
        entries.add(new Series.Entry(distance, term.monomial(), withTzFixed(term)));
      }
    }
    return new Series(entries);
  }

  private BigFraction withTzFixed(Term term) {
    int count = term.operator().factors().size() - flipped(term).size();
    return term.coefficient().multiply(new BigFraction(count % 2 == 0 ? 1 : twiceTz, 1 << count));
  }

  private static List<Factor> flipped(Term term) {
    return term.operator().factors().stream()
        .filter(factor -> factor.operator() != SpinOperator.Z)
        .toList();
  }
}
