package org.spinladder.cli;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import org.spinladder.model.RefusedException;
import picocli.CommandLine.TypeConversionException;

/** A value of {@code --rungs}: a number, or none for the infinite ladder. */
record Rungs(OptionalInt count) {
  private static final Set<String> INFINITE = Set.of("inf", "infinite", "infinity", "∞");

  static Rungs parse(String text) {
    if (INFINITE.contains(text.strip().toLowerCase(Locale.ROOT))) {
      return new Rungs(OptionalInt.empty());
    }
    if (!FlagValues.isWhole(text)) {
      throw new TypeConversionException("needs a whole number or inf, not '" + text + "'");
    }
    return new Rungs(OptionalInt.of(FlagValues.whole(text)));
  }

  /** Whether a list of sizes is just {@code inf}. */
  static boolean meanInfinite(List<Rungs> sizes) {
    if (sizes.size() > 1 && sizes.stream().anyMatch(Rungs::infinite)) {
      throw new RefusedException("--rungs takes either inf or a list of sizes, not both.");
    }
    return sizes.stream().anyMatch(Rungs::infinite);
  }

  /** The numbers of a list that does not {@link #meanInfinite}. */
  static List<Integer> counts(List<Rungs> sizes) {
    return sizes.stream().map(size -> size.count.orElseThrow()).toList();
  }

  boolean infinite() {
    return count.isEmpty();
  }

  /** The number, for a command that cannot do without one. */
  int finite(String command) {
    return count.orElseThrow(
        () -> new RefusedException(command + " needs a finite number of --rungs, not inf."));
  }
}
