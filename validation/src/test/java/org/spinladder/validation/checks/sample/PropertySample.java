package org.spinladder.validation.checks.sample;

import static org.spinladder.validation.Tolerance.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;

/** A property that holds, one that does not, and one of a higher tier. */
@Checks("Sample properties")
final class PropertySample {
  @Property(tries = 20)
  @Label("sees the run")
  void holds(@ForAll int number, Run run, Evidence evidence) {
    evidence
        .that("square with seed " + run.seed(), (double) number * number)
        .isAtLeast(0, "algebra", within(0, "exact"));
  }

  @Property(tries = 50)
  @Label("is below 100")
  void shrinks(@ForAll @IntRange(max = 100_000) int number, Evidence evidence) {
    evidence.that("the number", number).isAtMost(99, "hope", within(0, "it is whole"));
  }

  @Property
  @InTier(Tier.PAPER)
  @Label("is far too slow")
  boolean slow(@ForAll int number) {
    return false;
  }
}
