package org.spinladder.cli;

import org.jspecify.annotations.Nullable;
import org.spinladder.model.Ladder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe a ladder. */
final class ModelOptions {
  @Option(
      names = "--rungs",
      paramLabel = "N",
      required = true,
      order = 1,
      description = "Number of rungs (required).")
  int rungs;

  @Mixin CouplingOptions couplings;

  @Option(names = "--periodic", order = 18, description = "Close the legs into a ring.")
  boolean periodic;

  @Option(
      names = "--effective",
      paramLabel = "n",
      order = 19,
      description = "Solve the effective chain of order n in the ladder's place.")
  @Nullable Integer effectiveOrder;

  Subject subject() {
    return Subject.of(ladder(), effectiveOrder);
  }

  Ladder ladder() {
    return new Ladder(rungs, couplings.couplings(), periodic);
  }
}
