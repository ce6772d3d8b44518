package org.spinladder.validation;

import java.util.List;

/**
 * The libraries without which checks go missing. JUnit passes over a class that it cannot load and
 * an engine that is not there, and the rest of the run would then be reported as a success.
 */
final class TestLibraries {
  private static final List<String> CLASSES =
      List.of(
          "org.junit.jupiter.engine.JupiterTestEngine",
          "org.junit.jupiter.params.ParameterizedTest",
          "net.jqwik.engine.JqwikTestEngine",
          "org.assertj.core.api.Assertions");

  private TestLibraries() {}

  static void requireIn(ClassLoader loader) {
    for (String name : CLASSES) {
      try {
        Class.forName(name, false, loader);
      } catch (ClassNotFoundException | NoClassDefFoundError e) {
        throw new IllegalStateException("The checks need " + name + " on the class path.", e);
      }
    }
  }
}
