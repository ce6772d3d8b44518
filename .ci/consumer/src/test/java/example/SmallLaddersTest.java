package example;

import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.EnergyEngine;
import org.spinladder.validation.EnergyEngineTestKit;

/** The test kit, on an engine that declines all but short ladders. */
class SmallLaddersTest extends EnergyEngineTestKit {
  @Override
  protected EnergyEngine engine(double tolerance) {
    return (ladder, sector) -> {
      if (ladder.rungs() > 6) {
        throw new UnsupportedOperationException("The ladder is too long.");
      }
      return ExactDiagonalization.withTolerance(tolerance).solve(ladder, sector);
    };
  }
}
