package org.spinladder.cli.command;

import java.util.List;
import org.spinladder.cli.Main;
import org.spinladder.cli.options.FlagValues;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code ladder completion}: the script that completes commands, flags and their values. */
@Command(
    name = "completion",
    description = "Prints a script with which bash and zsh complete ladder's commands and flags.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  source <(ladder completion)",
      "  ladder completion > ~/.local/share/bash-completion/completions/ladder"
    })
public final class CompletionCommand implements Runnable {
  @Spec CommandSpec command;

  @Override
  public void run() {
    // This run has loaded no command but itself.
    CommandLine whole = Main.commandLine(new String[0]);
    whole.getSubcommands().values().forEach(each -> offerLowerCase(each.getCommandSpec()));
    command.commandLine().getOut().print(AutoComplete.bash("ladder", whole));
  }

  /** The help spells every choice in lower case, whatever its constant is called. */
  private static void offerLowerCase(CommandSpec spec) {
    for (OptionSpec flag : List.copyOf(spec.options())) {
      if (flag.type().isEnum()) {
        spec.remove(flag);
        spec.addOption(
            flag.toBuilder().completionCandidates(FlagValues.choices(flag.type())).build());
      }
    }
  }
}
