package org.spinladder.validation.faults;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeoutException;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DisplayName;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.spinladder.validation.Checks;
import org.spinladder.validation.InTier;

/** One method among the checks of the quick tier, as {@code ladder validate} finds it. */
record QuickCheck(Method method) {
  private static final String PACKAGE = "org.spinladder.validation.checks";

  /** Without the recorder, which would put the failures that faults cause into the report. */
  private static final Launcher LAUNCHER =
      LauncherFactory.create(
          LauncherConfig.builder().enableTestExecutionListenerAutoRegistration(false).build());

  /** Sorted by name. The harness's own samples are left out. */
  private static final List<QuickCheck> ALL = discover();

  /** Takes {@code Class.method}. */
  static QuickCheck named(String name) {
    return ALL.stream()
        .filter(check -> check.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("The quick tier has no check " + name + "."));
  }

  private static List<QuickCheck> discover() {
    return ReflectionSupport.findAllClassesInPackage(
            PACKAGE,
            type -> type.isAnnotationPresent(Checks.class),
            name -> !name.startsWith(PACKAGE + ".sample."))
        .stream()
        .filter(type -> !type.isAnnotationPresent(InTier.class))
        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
        .filter(method -> AnnotationSupport.isAnnotated(method, Testable.class))
        .filter(method -> !method.isAnnotationPresent(InTier.class))
        .map(QuickCheck::new)
        .sorted(Comparator.comparing(QuickCheck::name))
        .toList();
  }

  String name() {
    return method.getDeclaringClass().getSimpleName() + "." + method.getName();
  }

  /** The group and the sentence under which the reports list it. */
  String title() {
    return method.getDeclaringClass().getAnnotation(Checks.class).value() + ": " + claim();
  }

  private String claim() {
    return AnnotationSupport.findAnnotation(method, DisplayName.class)
        .map(DisplayName::value)
        .or(() -> AnnotationSupport.findAnnotation(method, Label.class).map(Label::value))
        .orElse(name());
  }

  /**
   * What became of a run.
   *
   * @param checks their number as the summary counts them: one for each case of the method
   */
  record Result(Cell cell, long checks) {}

  /** Runs the loader's copy of this check. */
  Result runIn(ClassLoader loader, long seed) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    Method copy = copyIn(loader);
    LAUNCHER.execute(
        LauncherDiscoveryRequestBuilder.request()
            .selectors(DiscoverySelectors.selectMethod(copy.getDeclaringClass(), copy))
            .filters(
                EngineFilter.includeEngines(
                    method.isAnnotationPresent(Property.class) ? "jqwik" : "junit-jupiter"))
            .configurationParameter("spinladder.tier", "quick")
            .configurationParameter("spinladder.seed", Long.toString(seed))
            .configurationParameter("junit.jupiter.execution.parallel.enabled", "false")
            .configurationParameter("junit.jupiter.execution.timeout.default", "2m")
            // A faulty engine may loop where it looks for no interrupt.
            .configurationParameter(
                "junit.jupiter.execution.timeout.thread.mode.default", "SEPARATE_THREAD")
            .build(),
        listener);
    TestExecutionSummary summary = listener.getSummary();
    Cell cell =
        summary.getFailures().stream()
            .map(failure -> cell(failure.getException()))
            .reduce(summary.getTestsSucceededCount() > 0 ? Cell.PASSED : Cell.NOT_RUN, Cell::or);
    return new Result(cell, summary.getTestsStartedCount() - summary.getTestsAbortedCount());
  }

  private Method copyIn(ClassLoader loader) {
    try {
      return Arrays.stream(
              loader.loadClass(method.getDeclaringClass().getName()).getDeclaredMethods())
          .filter(
              copy ->
                  copy.getName().equals(method.getName())
                      && AnnotationSupport.isAnnotated(copy, Testable.class))
          .findFirst()
          .orElseThrow();
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private Cell cell(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof LinkageError && !(cause instanceof ExceptionInInitializerError)) {
        throw new IllegalStateException("The faulty engine does not link in " + name(), failure);
      }
    }
    if (failure instanceof TimeoutException) {
      return Cell.TOO_SLOW;
    }
    return failure instanceof AssertionError ? Cell.WRONG_VALUE : Cell.THREW;
  }
}
