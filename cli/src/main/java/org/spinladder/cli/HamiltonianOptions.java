package org.spinladder.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe a ladder of any length. */
final class HamiltonianOptions {
  @Mixin CouplingOptions couplings;

  @Option(names = "--periodic", order = 18, description = "Close the legs into a ring.")
  private boolean periodic;

  @Option(
      names = "--effective",
      paramLabel = "n",
      order = 19,
      description = "Solve the effective chain of order n in the ladder's place.")
  @Nullable Integer effectiveOrder;

  /** The legs of an HPhi input are always closed. */
  boolean periodic() {
    return periodic || couplings.input().isPresent();
  }
}
