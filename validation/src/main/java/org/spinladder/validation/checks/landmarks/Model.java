package org.spinladder.validation.checks.landmarks;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;
import org.spinladder.model.SpinOperator;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.runner.Runner;

/**
 * The ladder, or a chain of quasi-spins in its place.
 *
 * @param name how the tables call it
 * @param chain the chain of a ladder; none for the ladder itself
 */
record Model(String name, Optional<Function<Ladder, SpinChain>> chain) {
  private static final EffectiveHamiltonian FIRST = EffectiveHamiltonian.toOrder(1);
  private static final EffectiveHamiltonian SECOND = EffectiveHamiltonian.toOrder(2);

  static final Model LADDER = new Model("ladder", Optional.empty());
  static final Model FIRST_ORDER = new Model("first order", Optional.of(FIRST::chain));
  static final Model SECOND_ORDER = new Model("second order", Optional.of(SECOND::chain));

  /** The first order, and of the second only the terms that move a triplet. */
  static final Model HOPPING =
      new Model("its hopping alone", Optional.of(ladder -> mixed(SECOND, FIRST, ladder)));

  /** The first order, and of the second only the terms in Tᶻ. */
  static final Model INTERACTION =
      new Model("its interaction alone", Optional.of(ladder -> mixed(FIRST, SECOND, ladder)));

  /** A runner that solves this model. */
  Runner on(Runner runner) {
    return chain.map(runner::chain).orElse(runner);
  }

  /** The sector of the quasi-spins. */
  static Sector sector(Ladder ladder, int sz) {
    return Sector.sz(sz).with(EffectiveHamiltonian.parity(ladder, sz));
  }

  private static SpinChain mixed(
      EffectiveHamiltonian hopping, EffectiveHamiltonian interaction, Ladder ladder) {
    Stream<OperatorString> terms =
        Stream.concat(
            hopping.chain(ladder).terms().stream().filter(Model::hops),
            interaction.chain(ladder).terms().stream().filter(term -> !hops(term)));
    return new SpinChain(ladder.rungs(), terms.toList(), ladder.periodic());
  }

  private static boolean hops(OperatorString term) {
    return term.factors().stream().anyMatch(factor -> factor.operator() != SpinOperator.Z);
  }
}
