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
      description = "Number of rungs (required).")
  int rungs;

  @Mixin HamiltonianOptions hamiltonian;

  Subject subject() {
    return Subject.of(ladder(), hamiltonian.effectiveOrder);
  }

  Ladder ladder() {
    return new Ladder(rungs, hamiltonian.couplings.couplings(), hamiltonian.periodic);
  }
}
