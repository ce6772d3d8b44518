package org.spinladder.validation.checks.finitesize;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;

/** XX ladders without rungs, which fall apart into chains of free fermions, and have no plateau. */
enum FreeChains {
  TWO_OPEN("two open chains", false, false),
  FOUR_OPEN("four open chains", true, false),
  TWO_RINGS("two rings", false, true),
  FOUR_RINGS("four rings, or two for odd N", true, true);

  private final String title;
  private final boolean secondNeighbours;
  final boolean periodic;

  FreeChains(String title, boolean secondNeighbours, boolean periodic) {
    this.title = title;
    this.secondNeighbours = secondNeighbours;
    this.periodic = periodic;
  }

  Couplings couplings() {
    return (secondNeighbours ? Couplings.of(0, 0, 1) : Couplings.of(0, 1, 0)).withDelta(0);
  }

  /** The N + M up spins take the cheapest flips of all chains. */
  Energy energy(Ladder ladder, int sz) {
    int n = ladder.rungs();
    IntStream leg =
        secondNeighbours && !(periodic && n % 2 == 1)
            ? IntStream.of(n / 2, n - n / 2)
            : IntStream.of(n);
    double energy =
        leg.boxed()
            .flatMapToDouble(this::flips)
            .flatMap(flip -> DoubleStream.of(flip, flip))
            .sorted()
            .limit((long) n + sz)
            .sum();
    return Energy.of(energy, 0, true);
  }

  /**
   * What each further fermion costs on one chain. An open one has the levels cos(πk/(L + 1)). On a
   * ring, k fermions have −sin(πk/L)/sin(π/L), times cos(π/L) if L is odd and so frustrated.
   */
  private DoubleStream flips(int length) {
    double unit = Math.PI / length;
    double ring = (length % 2 == 0 ? 1 : Math.cos(unit)) / Math.sin(unit);
    return IntStream.rangeClosed(1, length)
        .mapToDouble(
            k ->
                periodic
                    ? ring * (Math.sin((k - 1) * unit) - Math.sin(k * unit))
                    : -Math.cos(Math.PI * k / (length + 1)));
  }

  @Override
  public String toString() {
    return title;
  }
}
