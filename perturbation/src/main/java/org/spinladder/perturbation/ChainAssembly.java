package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.RefusedException;
import org.spinladder.model.SpinChain;

/** Puts numbers into terms and lays them along one ladder, merging equal operators. */
final class ChainAssembly {
  /** About 400 MB while the chain is built. */
  static final long MAX_STRINGS = 1_000_000;

  private final Ladder ladder;
  private final Map<OperatorProduct, Double> strings = new LinkedHashMap<>();

  ChainAssembly(Ladder ladder) {
    this.ladder = ladder;
  }

  /** Adds each term on every rung from which it fits. */
  void addBulk(List<Term> terms) {
    int rungs = ladder.rungs();
    Map<OperatorProduct, Double> perRung = evaluate(terms);
    if ((long) perRung.size() * rungs > MAX_STRINGS) {
      throw new RefusedException(
          ("The effective chain would have %s operator strings on each of %s rungs, more than the"
                  + " limit of %s in all: lower the order or the length.")
              .formatted(perRung.size(), rungs, MAX_STRINGS));
    }
    perRung.forEach(
        (operator, value) -> {
          int places = ladder.periodic() ? rungs : rungs - operator.lastRung();
          IntStream.range(0, places)
              .forEach(j -> add(operator.moved(rung -> (rung + j) % rungs), value));
        });
  }

  /** Adds each term at the first end, and its mirror image at the other. */
  void addEdges(List<Term> terms) {
    evaluate(terms)
        .forEach(
            (operator, value) -> {
              add(operator, value);
              add(operator.moved(rung -> ladder.rungs() - 1 - rung), value);
            });
  }

  /** Adds each term once, on the rungs that it names. */
  void addInPlace(List<Term> terms) {
    evaluate(terms).forEach(this::add);
  }

  SpinChain build() {
    return new SpinChain(ladder.rungs(), strings(strings), ladder.periodic());
  }

  /** The operators whose coefficient is not zero. */
  static List<OperatorString> strings(Map<OperatorProduct, Double> coefficients) {
    List<OperatorString> terms = new ArrayList<>();
    coefficients.forEach(
        (operator, value) -> {
          if (!Double.isFinite(value)) {
            throw new RefusedException(
                "The expansion overflows: jperp is far too small beside the other couplings.");
          }
          if (value != 0) {
            terms.add(new OperatorString(value, operator.factors()));
          }
        });
    return terms;
  }

  private void add(OperatorProduct operator, double value) {
    strings.merge(operator, value, Double::sum);
  }

  private Map<OperatorProduct, Double> evaluate(List<Term> terms) {
    return evaluate(terms, ladder.couplings());
  }

  /** The coefficient of each operator at these couplings. */
  static Map<OperatorProduct, Double> evaluate(List<Term> terms, Couplings couplings) {
    Map<OperatorProduct, Double> values = new TreeMap<>();
    for (Term term : terms) {
      values.merge(term.operator(), term.energy(couplings), Double::sum);
    }
    return values;
  }
}
