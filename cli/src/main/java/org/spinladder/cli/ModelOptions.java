package org.spinladder.cli;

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
      description = "Number of rungs.")
  int rungs;

  @Mixin CouplingOptions couplings;

  @Option(names = "--periodic", order = 18, description = "Close the legs into a ring.")
  boolean periodic;

  Ladder ladder() {
    return new Ladder(rungs, couplings.couplings(), periodic);
  }
}
