package org.spinladder.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.RefusedException;
import org.spinladder.solver.InfiniteVmps;
import picocli.CommandLine.Model.OptionSpec;

/** What the flags mean for the infinite ladder. */
final class InfiniteOptions {
  /** The flags of finite ladders, each with the reason why it does not apply. */
  private static final Map<String, String> FINITE_ONLY =
      Map.of(
          "--periodic", "which has no ends to join",
          "--sz", "whose magnetization is given as --fraction p/q",
          "--parity", "whose lowest state is sought among both parities",
          "--momentum", "whose bands come from ladder dispersion",
          "--levels", "whose excitations come from ladder dispersion");

  private InfiniteOptions() {}

  /**
   * The ladder or its effective chain; an HPhi input gives only the couplings. Refuses every flag
   * of the running command that needs a finite ladder.
   */
  static InfiniteProblem problem(HamiltonianOptions hamiltonian, RunOptions run) {
    run.command.commandLine().getParseResult().matchedOptions().forEach(InfiniteOptions::check);
    return InfiniteProblem.of(hamiltonian.couplings.couplings(), hamiltonian.effectiveOrder);
  }

  /** The engine, which without {@code --tolerance} goes as far as a moderate cap takes it. */
  static InfiniteVmps engine(
      ToleranceOption accuracy, @Nullable Integer bondDimension, RunOptions run) {
    InfiniteVmps engine =
        (accuracy.tolerance == null
                ? InfiniteVmps.standard()
                : InfiniteVmps.withTolerance(accuracy.tolerance))
            .seed(run.seed)
            .threads(run.threads());
    return bondDimension == null ? engine : engine.maxBondDimension(bondDimension);
  }

  private static void check(OptionSpec flag) {
    String name = flag.longestName();
    if (FINITE_ONLY.containsKey(name)) {
      throw refusal(name, FINITE_ONLY.get(name));
    }
    if (name.equals("--method") && flag.<Method>getValue() == Method.ED) {
      throw refusal("--method ed", "which only vmps can solve");
    }
  }

  private static RefusedException refusal(String flag, String reason) {
    return new RefusedException(
        "%s cannot go with the infinite ladder (--rungs inf), %s.".formatted(flag, reason));
  }
}
