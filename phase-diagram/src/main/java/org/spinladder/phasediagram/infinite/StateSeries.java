package org.spinladder.phasediagram.infinite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.UniformState;

/**
 * One pattern at rising bond dimensions m, and the window at its end on which a trend is judged:
 * the last three converged states, or more if m has not doubled over them.
 */
final class StateSeries {
  /** From this bond dimension on, states are costly, and a pattern has had room to form. */
  static final int MANY_STATES = 48;

  private static final int FEWEST = 3;

  /** Below this error, in units of the exchange, more states change nothing. */
  private static final double EXACT = 1e-11;

  /** An amplitude is off by about the root of the error, and 3e-4 is too small to be measured. */
  private static final double NEARLY_EXACT = 1e-7;

  /** In a gapless phase ξ grows as m^1.34 for one mode and as m^0.87 for two. */
  private static final double GAPLESS_GROWTH = 0.6;

  /** An order that few states hide has shown itself by the time the error is this small. */
  private static final double ACCURATE = 1e-4;

  /** A gapped state may also grow so at first, up to about this correlation length. */
  private static final double LONG = 10;

  /**
   * Over three states m grows by 2.25, and the correlation length of a gapless state as m^κ, with κ
   * = 1.34, 0.87 and 0.67 for a central charge of 1, 2 and 3: by at least 1.7.
   */
  private static final double DIVERGING = 1.5;

  private final List<UniformState> states;
  private final List<Integer> window = new ArrayList<>();

  StateSeries(UniformState finest) {
    states =
        new ArrayList<>(
            Stream.iterate(Optional.of(finest), Optional::isPresent, s -> s.get().coarser())
                .map(Optional::orElseThrow)
                .toList());
    Collections.reverse(states);
    for (int i = states.size() - 1; i >= 0 && !spansEnough(); i--) {
      if (states.get(i).stationary() && measurable(states.get(i))) {
        window.add(0, i);
      }
    }
  }

  List<UniformState> states() {
    return states;
  }

  UniformState last() {
    return states.get(states.size() - 1);
  }

  /** Of values for every state, those of the window. */
  <T> List<T> window(List<T> values) {
    return window.stream().map(values::get).toList();
  }

  /** Whether the last state is the ground state itself, which needs no trend. */
  boolean exact() {
    return nearlyExact() && relativeError() < EXACT;
  }

  /** Whether it is too close to that to hide an order. A dilute state may still feign one. */
  boolean nearlyExact() {
    return last().stationary() && measurable(last()) && relativeError() < NEARLY_EXACT;
  }

  boolean accurate() {
    return relativeError() < ACCURATE;
  }

  /** The error of the energy in units of the exchange. Free rungs are solved exactly. */
  double relativeError() {
    double exchange = last().system().exchange();
    return exchange == 0 ? 0 : last().error() / exchange;
  }

  /** Why these states show no trend, if they do not. */
  Optional<String> obstacle() {
    if (!measurable(last())) {
      return Optional.of("the state is a sum of states, which hides their orders");
    }
    if (!last().stationary()) {
      return Optional.of("the last state has not converged");
    }
    return spansEnough() ? Optional.empty() : Optional.of("it takes a larger bond dimension");
  }

  /** Whether the correlation length grows over the window as it does without a gap. */
  boolean gapless() {
    if (obstacle().isPresent() || exact() || last().spinCorrelationLength() < LONG) {
      return false;
    }
    List<UniformState> used = window(states);
    return used.subList(0, used.size() - 1).stream().allMatch(s -> growth(s) > GAPLESS_GROWTH);
  }

  /** The same as a first sign, over the last three states and however short the length is. */
  boolean lengthGrows() {
    double length = last().spinCorrelationLength();
    return states.size() >= FEWEST
        && length > 1
        && length > DIVERGING * states.get(states.size() - FEWEST).spinCorrelationLength();
  }

  private double growth(UniformState from) {
    return Math.log(last().spinCorrelationLength() / from.spinCorrelationLength())
        / Math.log((double) last().bondDimension() / from.bondDimension());
  }

  private boolean spansEnough() {
    return window.size() >= FEWEST
        && last().bondDimension() >= 2 * states.get(window.get(0)).bondDimension();
  }

  /** The two parts of a chiral cat agree on every order but the chirality. */
  private static boolean measurable(UniformState state) {
    return state.cat() == Cat.NONE || state.cat() == Cat.CHIRALITY;
  }
}
