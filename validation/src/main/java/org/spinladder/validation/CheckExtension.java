package org.spinladder.validation;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.spinladder.validation.internal.Recorder;
import org.spinladder.validation.internal.Settings;

/** Makes a JUnit test a check: gives it its parameters, and hands its evidence to the recorder. */
final class CheckExtension implements ParameterResolver, ExecutionCondition, AfterEachCallback {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    return CheckContext.reasonToSkip(run(context), context.getElement())
        .map(ConditionEvaluationResult::disabled)
        .orElse(ConditionEvaluationResult.enabled("It is in this tier."));
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    // Evidence outside a test, as in a constructor, would never be judged.
    return CheckContext.offers(type)
        && (type != Evidence.class || context.getTestMethod().isPresent());
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return new CheckContext(run(context), evidence(context))
        .parameter(parameter.getParameter().getType());
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Evidence evidence = evidence(context);
    Recorder.send(evidence.findings(), context::publishReportEntry);
    evidence.assertHolds(0);
  }

  private static Run run(ExtensionContext context) {
    return Settings.read(context::getConfigurationParameter);
  }

  private static Evidence evidence(ExtensionContext context) {
    return context
        .getStore(Namespace.create(Evidence.class))
        .getOrComputeIfAbsent(context.getUniqueId(), id -> new Evidence(), Evidence.class);
  }
}
