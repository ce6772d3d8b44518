package org.spinladder.validation.checks.properties;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.checks.RandomProblems;

/** Problems of three to eight rungs. A failure shrinks towards shorter ladders. */
final class AnyProblem implements ArbitrarySupplier<Problem> {
  @Override
  public Arbitrary<Problem> get() {
    return Arbitraries.of(3, 4, 5, 6, 7, 8)
        .withoutEdgeCases()
        .flatMap(
            rungs -> Arbitraries.randomValue(random -> new RandomProblems(random).next(rungs)));
  }
}
