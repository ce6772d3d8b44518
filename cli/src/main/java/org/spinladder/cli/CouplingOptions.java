package org.spinladder.cli;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.model.RefusedException;
import picocli.CommandLine.Option;

/** The flags that give the couplings, by value or by angle. */
final class CouplingOptions {
  @Option(
      names = "--jperp",
      paramLabel = "J",
      order = 11,
      description = "Rung coupling (default 1).")
  @Nullable Double jperp;

  @Option(
      names = "--j1",
      paramLabel = "J",
      order = 12,
      description = "First neighbours on a leg (default 1).")
  @Nullable Double j1;

  @Option(
      names = "--j2",
      paramLabel = "J",
      order = 13,
      description = "Second neighbours on a leg (default 0).")
  @Nullable Double j2;

  @Option(
      names = "--alpha",
      paramLabel = "angle",
      order = 14,
      description =
          "With --beta, in place of those three: jperp = cos alpha. An angle carries its unit: 0.172pi, 31deg, 0.54rad.")
  @Nullable Angle alpha;

  @Option(
      names = "--beta",
      paramLabel = "angle",
      order = 15,
      description = "j1 = sin alpha cos beta, j2 = sin alpha sin beta.")
  @Nullable Angle beta;

  @Option(
      names = "--jcross",
      paramLabel = "J",
      order = 16,
      description = "Both diagonals of a plaquette (default 0).")
  double jcross;

  @Option(
      names = "--delta",
      paramLabel = "D",
      order = 17,
      description = "Factor on SzSz of every bond (default 1).")
  double delta = 1;

  Couplings couplings() {
    return withoutOptions().withJcross(jcross).withDelta(delta);
  }

  private Couplings withoutOptions() {
    if (alpha == null && beta == null) {
      return Couplings.of(
          requireNonNullElse(jperp, 1.0), requireNonNullElse(j1, 1.0), requireNonNullElse(j2, 0.0));
    }
    if (jperp != null || j1 != null || j2 != null) {
      throw new RefusedException(
          "Give either the angles --alpha and --beta or the couplings --jperp, --j1 and --j2, not both.");
    }
    if (alpha == null || beta == null) {
      throw new RefusedException(
          alpha == null ? "--beta needs --alpha as well." : "--alpha needs --beta as well.");
    }
    return Couplings.ofAngles(alpha, beta);
  }
}
