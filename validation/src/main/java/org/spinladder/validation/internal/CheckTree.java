package org.spinladder.validation.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.spinladder.reports.internal.CheckResult.Check;
import org.spinladder.validation.Checks;

/** JUnit's plan, read as groups of checks. */
public record CheckTree(TestPlan plan) {
  /** Every node that stands for a method. */
  public List<TestIdentifier> methods() {
    return plan.getRoots().stream().flatMap(root -> methodsAt(root).stream()).toList();
  }

  /** The node and its descendants, as far as they stand for methods. */
  public List<TestIdentifier> methodsAt(TestIdentifier node) {
    return Stream.concat(Stream.of(node), plan.getDescendants(node).stream())
        .filter(each -> method(each).isPresent())
        .toList();
  }

  /** The check that a node stands for. */
  public Check describe(TestIdentifier node) {
    String group =
        method(node)
            .flatMap(
                source -> AnnotationSupport.findAnnotation(source.getJavaClass(), Checks.class))
            .map(Checks::value)
            .orElse("Other");
    String name =
        method(node)
            .map(m -> m.getClassName() + "." + m.getMethodName())
            .orElse(node.getUniqueId());
    return new Check(node.getUniqueId(), group, claim(node), name);
  }

  /** One case of a parameterized test is named after its method's claim. */
  private String claim(TestIdentifier node) {
    return plan.getParent(node)
            .filter(parent -> method(parent).isPresent())
            .map(parent -> claim(parent) + ": ")
            .orElse("")
        + node.getDisplayName();
  }

  private static Optional<MethodSource> method(TestIdentifier node) {
    return node.getSource().filter(MethodSource.class::isInstance).map(MethodSource.class::cast);
  }
}
