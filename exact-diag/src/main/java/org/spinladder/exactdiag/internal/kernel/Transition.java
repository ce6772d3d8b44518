package org.spinladder.exactdiag.internal.kernel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spinladder.exactdiag.internal.symmetry.Monomial;
import org.spinladder.exactdiag.internal.symmetry.Polynomial;
import org.spinladder.exactdiag.internal.symmetry.Space;

/** All terms of a chain that turn the same spins over, and so make one matrix element. */
final class Transition {
  private final Monomial move;
  private final Monomial[] terms;
  private final double[] coefficients;

  private Transition(Monomial move, List<Monomial> terms, Polynomial sum, double unit) {
    this.move = move;
    this.terms = terms.toArray(Monomial[]::new);
    coefficients = terms.stream().mapToDouble(term -> sum.coefficient(term) / unit).toArray();
  }

  static List<Transition> of(Polynomial sum, double unit) {
    Map<Monomial, List<Monomial>> byMove = new LinkedHashMap<>();
    for (Monomial term : sum.terms().keySet()) {
      Monomial move = new Monomial(term.raise(), term.lower(), 0);
      byMove.computeIfAbsent(move, key -> new ArrayList<>()).add(term);
    }
    List<Transition> transitions = new ArrayList<>();
    byMove.forEach((move, terms) -> transitions.add(new Transition(move, terms, sum, unit)));
    return transitions;
  }

  /** The matrix element from a configuration to its {@link #target}. */
  double amplitude(long bits) {
    double amplitude = 0;
    if (move.actsOn(bits)) {
      for (int i = 0; i < terms.length; i++) {
        amplitude += coefficients[i] * terms[i].sign(bits);
      }
    }
    return amplitude;
  }

  long target(long bits) {
    return bits ^ move.flipped();
  }

  /** The share of all configurations on which it acts. */
  double share(int sites, int ups) {
    return Space.binomial(sites - Long.bitCount(move.flipped()), ups - Long.bitCount(move.lower()))
        / Space.binomial(sites, ups);
  }
}
