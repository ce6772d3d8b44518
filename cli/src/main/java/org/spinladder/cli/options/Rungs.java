package org.spinladder.cli.options;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import org.spinladder.model.RefusedException;
import picocli.CommandLine.TypeConversionException;

/** A value of {@code --rungs}: a number, or none for the infinite ladder. */
public record Rungs(OptionalInt count) {
  private static final Set<String> INFINITE = Set.of("inf", "infinite", "infinity", "∞");

  public static Rungs parse(String text) {
    if (INFINITE.contains(text.strip().toLowerCase(Locale.ROOT))) {
      return new Rungs(OptionalInt.empty());
    }
    if (!FlagValues.isWhole(text)) {
      throw new TypeConversionException("needs a whole number or inf, not '" + text + "'");
    }
    return new Rungs(OptionalInt.of(FlagValues.whole(text)));
  }

  public boolean infinite() {
    return count.isEmpty();
  }

  /** The number, for a command that cannot do without one. */
  int finite(String command) {
    return count.orElseThrow(
        () -> new RefusedException(command + " needs a finite number of --rungs, not inf."));
  }
}
