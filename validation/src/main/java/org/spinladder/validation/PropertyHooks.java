package org.spinladder.validation;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.ParameterResolutionContext;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.ResolveParameterHook;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.spinladder.validation.internal.Recorder;
import org.spinladder.validation.internal.Settings;

/** Makes a jqwik property a check, seeded from the run. jqwik runs one property at a time. */
final class PropertyHooks
    implements AroundPropertyHook, AroundTryHook, ResolveParameterHook, SkipExecutionHook {
  private Evidence evidence = new Evidence();

  @Override
  public SkipResult shouldBeSkipped(LifecycleContext context) {
    return CheckContext.reasonToSkip(Settings.ofThisThread(), context.optionalElement())
        .map(SkipResult::skip)
        .orElse(SkipResult.doNotSkip());
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    evidence = new Evidence();
    long seed = Settings.ofThisThread().random(context.targetMethod().getName()).nextLong();
    context.attributes().setSeed(Long.toString(seed));
    evidence.parameter("jqwik seed", seed);
    PropertyExecutionResult result = property.execute();
    evidence.parameter("cases", result.countChecks());
    Recorder.send(evidence.findings(), context.reporter()::publishValue);
    return result;
  }

  /** Judges each try on its own values, so that jqwik can shrink a failure. */
  @Override
  public TryExecutionResult aroundTry(
      TryLifecycleContext context, TryExecutor attempt, List<Object> parameters) {
    int earlier = evidence.comparisonCount();
    TryExecutionResult result = attempt.execute(parameters);
    try {
      evidence.assertHolds(earlier);
      return result;
    } catch (AssertionError failure) {
      return TryExecutionResult.falsified(failure);
    }
  }

  @Override
  public Optional<ParameterSupplier> resolve(
      ParameterResolutionContext parameter, LifecycleContext context) {
    Class<?> type = parameter.parameter().getType();
    if (!CheckContext.offers(type)) {
      return Optional.empty();
    }
    return Optional.of(
        attempt -> new CheckContext(Settings.ofThisThread(), evidence).parameter(type));
  }
}
