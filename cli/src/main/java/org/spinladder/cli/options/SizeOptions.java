package org.spinladder.cli.options;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.RefusedException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag of the commands that extrapolate in the length, or solve the infinite ladder. */
public final class SizeOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--rungs",
      paramLabel = "N",
      split = ",",
      order = 1,
      description = "Numbers of rungs, such as 12,24,36, or inf: see below.")
  private @Nullable List<Rungs> sizes;

  /** Whether they are left out, or are just {@code inf}. */
  public boolean infinite() {
    if (sizes != null && sizes.size() > 1 && sizes.stream().anyMatch(Rungs::infinite)) {
      throw new RefusedException("--rungs takes either inf or a list of sizes, not both.");
    }
    return sizes == null || sizes.stream().anyMatch(Rungs::infinite);
  }

  /** The numbers, if the flag was given. */
  public Optional<List<Integer>> given() {
    return Optional.ofNullable(sizes)
        .map(all -> all.stream().map(size -> size.finite(commandName())).toList());
  }

  public List<Integer> required() {
    return given().orElseThrow(() -> new RefusedException(commandName() + " needs --rungs."));
  }

  String commandName() {
    return command.commandLine().getCommandSpec().qualifiedName();
  }
}
