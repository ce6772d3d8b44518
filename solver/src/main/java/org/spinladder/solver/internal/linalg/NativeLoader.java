package org.spinladder.solver.internal.linalg;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Loads the OpenBLAS that the user names, or else the bundled one, and explains a failure. */
final class NativeLoader {
  private static final String PROPERTY = "spinladder.openblas";
  private static final String VARIABLE = "SPINLADDER_OPENBLAS";
  private static final Pattern MISSING_GLIBC = Pattern.compile("GLIBC_([\\d.]+)' not found");

  /**
   * A library that is ready.
   *
   * @param title what it is called in reports
   * @param routines gives each thread its own way to call it
   */
  record Loaded(String title, Supplier<Lapack> routines) {}

  private NativeLoader() {}

  /**
   * A named library that fails is not replaced by the bundled one: both are libopenblas.so.0 to the
   * dynamic linker, which would bind the one's calls to the other.
   */
  static Optional<Loaded> load(Consumer<String> warnings) {
    String named = System.getProperty(PROPERTY, System.getenv().getOrDefault(VARIABLE, "")).strip();
    try {
      if (named.isEmpty()) {
        BundledLapack.load();
        return Optional.of(new Loaded("OpenBLAS", BundledLapack::new));
      }
      return Optional.of(new Loaded("system " + SystemLapack.load(named), SystemLapack::new));
    } catch (LinkageError failure) {
      warnings.accept(warning(named, failure));
      return Optional.empty();
    }
  }

  static String warning(String named, Throwable failure) {
    return named.isEmpty()
        ? "The bundled OpenBLAS did not load (%s), so VMPS runs on the much slower EJML: set %s to the system's own OpenBLAS."
            .formatted(cause(failure), VARIABLE)
        : "The OpenBLAS %s did not load (%s), so VMPS runs on the much slower EJML."
            .formatted(named, cause(failure));
  }

  /** The innermost message is the dynamic linker's. JNA lists one for each place that it tried. */
  private static String cause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message = String.valueOf(root.getMessage());
    Matcher glibc = MISSING_GLIBC.matcher(message);
    if (glibc.find()) {
      return "it needs glibc " + glibc.group(1) + ", and this system's is older";
    }
    if (message.startsWith("Could not find jni")) {
      return "the class path has no build for %s on %s"
          .formatted(System.getProperty("os.name"), System.getProperty("os.arch"));
    }
    return message.lines().filter(line -> !line.endsWith(":")).findFirst().orElse(message);
  }
}
