package org.spinladder.cli.options;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe a ladder of any length. */
public final class HamiltonianOptions {
  @Mixin public CouplingOptions couplings;

  @Option(names = "--periodic", order = 18, description = "Close the legs into a ring.")
  private boolean periodic;

  @Option(
      names = "--effective",
      paramLabel = "n",
      order = 19,
      description = "Solve the effective chain of order n in the ladder's place.")
  private @Nullable Integer effectiveOrder;

  /** The legs of an HPhi input are always closed. */
  public boolean periodic() {
    return periodic || couplings.input().isPresent();
  }

  public OptionalInt effectiveOrder() {
    return effectiveOrder == null ? OptionalInt.empty() : OptionalInt.of(effectiveOrder);
  }
}
