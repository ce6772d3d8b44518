package org.spinladder.validation.checks.ed;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import org.spinladder.model.Ladder;
import org.spinladder.validation.checks.RandomProblems;

/** Ladders of three to six rungs, half of them rings: short enough for whole spectra. */
final class ShortLadders implements ArbitrarySupplier<Ladder> {
  @Override
  public Arbitrary<Ladder> get() {
    return Arbitraries.randomValue(
        random ->
            new Ladder(
                3 + random.nextInt(4),
                new RandomProblems(random).couplings(),
                random.nextBoolean()));
  }
}
