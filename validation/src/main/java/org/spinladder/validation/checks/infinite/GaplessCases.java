package org.spinladder.validation.checks.infinite;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spinladder.model.Couplings;
import org.spinladder.validation.checks.RandomProblems;

/** Draws systems that theory knows to have no plateau at their magnetization. */
record GaplessCases(Random random) {
  private static final List<String> MAGNETIZED = List.of("1/4", "1/3", "1/2", "2/3", "3/4");
  private static final List<String> ANY = List.of("0", "1/5", "1/3", "1/2", "3/5", "2/3");

  /** This many, from each family in turn. */
  List<InfiniteProblem> sample(int count) {
    List<Supplier<InfiniteProblem>> families =
        List.of(
            this::freeFermions,
            this::easyPlaneLegs,
            this::magnetizedLegs,
            this::quasiSpins,
            this::unfrustratedLadder);
    return IntStream.range(0, count)
        .mapToObj(i -> families.get(i % families.size()).get())
        .toList();
  }

  /** XX legs, with either sign of the exchange. */
  private InfiniteProblem freeFermions() {
    double j1 = (random.nextBoolean() ? 1 : -1) * between(0.2, 2);
    return InfiniteProblem.of(Couplings.of(0, j1, 0).withDelta(0), oneOf(ANY));
  }

  /** The Bethe ansatz has no gap for −1 < Δ ≤ 1. */
  private InfiniteProblem easyPlaneLegs() {
    return InfiniteProblem.of(new XxzChain(between(-0.9, 1)).legs(), oneOf(ANY));
  }

  /** Nor has it for Δ ≥ 1, once the chain is magnetized. */
  private InfiniteProblem magnetizedLegs() {
    return InfiniteProblem.of(new XxzChain(between(1, 3)).legs(), oneOf(MAGNETIZED));
  }

  /** A first-order chain with an easy plane. */
  private InfiniteProblem quasiSpins() {
    return InfiniteProblem.firstOrder(
        new XxzChain(between(0, 1)).quasiSpins(10), oneOf(MAGNETIZED));
  }

  /** The plain ladder is one Luttinger liquid from its spin gap to saturation. */
  private InfiniteProblem unfrustratedLadder() {
    return InfiniteProblem.of(Couplings.of(1, between(0.05, 1.5), 0), oneOf(MAGNETIZED));
  }

  private String oneOf(List<String> fractions) {
    return fractions.get(random.nextInt(fractions.size()));
  }

  private double between(double low, double high) {
    return new RandomProblems(random).between(low, high);
  }
}
