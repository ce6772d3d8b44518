package org.spinladder.cli.options;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;
import org.spinladder.model.hphi.StdFaceInput;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that describe a ladder. */
public final class ModelOptions {
  @Spec(Spec.Target.MIXEE)
  public CommandSpec command;

  @Option(
      names = "--rungs",
      paramLabel = "N",
      order = 1,
      description =
          "Number of rungs (required, unless --from gives it); energy and curve also take inf.")
  private @Nullable Rungs rungs;

  @Mixin public HamiltonianOptions hamiltonian;

  /** Whether the infinite ladder is asked for. */
  public boolean infinite() {
    return rungs != null && rungs.infinite();
  }

  public Ladder ladder() {
    int length =
        rungs != null
            ? rungs.finite(command.qualifiedName())
            : input().orElseThrow(() -> missing("--rungs")).ladder().rungs();
    return new Ladder(length, hamiltonian.couplings.couplings(), hamiltonian.periodic());
  }

  /** The value of {@code --sz}, or else the file's. */
  public OptionalInt sz(@Nullable Integer typed) {
    return typed != null
        ? OptionalInt.of(typed)
        : input().map(StdFaceInput::sz).orElse(OptionalInt.empty());
  }

  /** The value of {@code --levels}, or else the file's. */
  public int levels(@Nullable Integer typed) {
    return typed != null ? typed : input().map(StdFaceInput::levels).orElse(1);
  }

  public RefusedException missing(String flag) {
    return new RefusedException(command.qualifiedName() + " needs " + flag + ".");
  }

  private Optional<StdFaceInput> input() {
    return hamiltonian.couplings.input();
  }
}
