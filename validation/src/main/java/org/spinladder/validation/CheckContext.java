package org.spinladder.validation;

import java.lang.reflect.AnnotatedElement;
import java.util.Optional;
import java.util.Set;
import org.junit.platform.commons.support.AnnotationSupport;

/** What JUnit tests and jqwik properties share: the parameters on offer, and the rule of tiers. */
record CheckContext(Run run, Evidence evidence) {
  static boolean offers(Class<?> type) {
    return Set.of(Run.class, Engines.class, Evidence.class).contains(type);
  }

  /** Why a run leaves out this class or method, if it does. */
  static Optional<String> reasonToSkip(Run run, Optional<AnnotatedElement> check) {
    return AnnotationSupport.findAnnotation(check, InTier.class)
        .map(InTier::value)
        .filter(tier -> !run.tier().includes(tier))
        .map(tier -> "It belongs to the " + tier + " tier.");
  }

  Object parameter(Class<?> type) {
    if (type == Engines.class) {
      return new Engines(run.seed());
    }
    return type == Run.class ? run : evidence;
  }
}
