package org.spinladder.cli;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A call of {@code ladder} as the docs and the help write it.
 *
 * @param words its arguments, unquoted
 * @param output the file after {@code >}
 */
record ShellCommand(List<String> words, Optional<String> output) {
  /** At the start of a line or of a substitution, perhaps after a prompt and variables. */
  private static final Pattern CALL =
      Pattern.compile("(?m)(?:^ *(?:\\$ )?|[<$]\\()(?:[A-Z_]+=\\S+ )*(?:\\S*/)?ladder( .*)$");

  private static final Pattern WORD =
      Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"|&;<>)])+|[|&;<>)]");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

  /** The calls in a script, whose other lines are passed over. */
  static List<ShellCommand> allIn(String script) {
    return CALL.matcher(script.replaceAll("\\\\\\R", " "))
        .results()
        .map(call -> of(call.group(1)))
        .toList();
  }

  private static ShellCommand of(String arguments) {
    List<String> typed = WORD.matcher(arguments).results().map(MatchResult::group).toList();
    List<String> words =
        typed.stream()
            .takeWhile(word -> !word.matches("#.*|[|&;<>)]"))
            .map(ShellCommand::unquoted)
            .toList();
    boolean redirected = typed.indexOf(">") == words.size();
    return new ShellCommand(
        words, redirected ? Optional.of(unquoted(typed.get(words.size() + 1))) : Optional.empty());
  }

  private static String unquoted(String word) {
    return QUOTED.matcher(word).replaceAll("$1$2");
  }

  /** Throws if the real command line would refuse a command, a flag or a value. */
  void parse() {
    String[] args = words.toArray(String[]::new);
    Main.commandLine(args).parseArgs(args);
  }

  @Override
  public String toString() {
    return "ladder " + String.join(" ", words);
  }
}
