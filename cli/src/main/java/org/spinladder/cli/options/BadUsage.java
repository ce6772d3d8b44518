package org.spinladder.cli.options;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spinladder.model.RefusedException;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns the parser's complaints into one sentence each. */
public final class BadUsage {
  private BadUsage() {}

  public static String sentence(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    if (problem instanceof UnmatchedArgumentException unmatched) {
      return unknown(command.getCommandSpec(), unmatched.getUnmatched().get(0));
    }
    if (problem instanceof MissingParameterException missing) {
      return missing(command, missing);
    }
    if (problem instanceof OverwrittenOptionException repeated) {
      return name(repeated.getOverwritten()) + " is given more than once.";
    }
    if (problem.getCause() instanceof RefusedException refusal) {
      return String.valueOf(refusal.getMessage());
    }
    ArgSpec flag = problem.getArgSpec();
    if (flag != null && flag.type().isEnum()) {
      return "%s must be one of %s, not '%s'."
          .formatted(
              name(flag), String.join(", ", FlagValues.choices(flag.type())), problem.getValue());
    }
    if (flag != null && problem.getCause() instanceof TypeConversionException cause) {
      return name(flag) + " " + cause.getMessage() + ".";
    }
    return problem.getMessage() + ".";
  }

  /** A required flag is often missing because it was mistyped, which is then the cause to name. */
  private static String missing(CommandLine command, MissingParameterException problem) {
    String flags =
        problem.getMissing().stream().map(BadUsage::name).collect(Collectors.joining(" and "));
    if (!String.valueOf(problem.getMessage()).startsWith("Missing required option")) {
      return flags + " needs a value.";
    }
    List<String> unmatched = command.getUnmatchedArguments();
    return unmatched.isEmpty()
        ? command.getCommandSpec().qualifiedName() + " needs " + flags + "."
        : unknown(command.getCommandSpec(), unmatched.get(0));
  }

  private static String unknown(CommandSpec command, String argument) {
    boolean isCommand = !command.subcommands().isEmpty() && !argument.startsWith("-");
    String word = argument.replaceFirst("=.*", "");
    Optional<String> guess =
        isCommand ? nearest(word, command.subcommands().keySet()) : Optional.empty();
    String kind =
        isCommand ? "has no command" : word.matches("-+\\D.*") ? "has no flag" : "cannot use";
    return "%s %s '%s'%s"
        .formatted(
            command.qualifiedName(),
            kind,
            word,
            guess
                .or(() -> nearest(word, command.optionsMap().keySet()))
                .map(name -> ": did you mean " + name + "?")
                .orElse(": see " + command.qualifiedName() + " --help."));
  }

  /** The name that is fewest edits away, if it is close or the word abbreviates it. */
  private static Optional<String> nearest(String word, Collection<String> names) {
    String typed = letters(word);
    return names.stream()
        .filter(
            name ->
                edits(typed, letters(name)) <= typed.length() / 3
                    || (typed.length() > 2 && letters(name).startsWith(typed)))
        .min(Comparator.comparingInt(name -> edits(typed, letters(name))));
  }

  private static String letters(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  /** The edit distance, in which swapping two neighbours counts once. */
  private static int edits(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replaced = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replaced, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }

  private static String name(ArgSpec flag) {
    return flag instanceof OptionSpec option ? option.longestName() : flag.paramLabel();
  }
}
