package org.spinladder.validation.checks.landmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.opentest4j.TestAbortedException;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.spectroscopy.Onset;
import org.spinladder.reports.Verdict;
import org.spinladder.runner.Runner;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.internal.Settings;

/** What a landmark's check works with: the engines, and the record. */
final class LandmarkContext {
  final Run run;
  final Engines engines;
  final Evidence evidence;
  final Solves solves;

  LandmarkContext(Run run, Engines engines, Evidence evidence, Runners runners) {
    this.run = run;
    this.engines = engines;
    this.evidence = evidence;
    this.solves = new Solves(run, evidence, runners);
  }

  /** Lets a check declare a parameter of this type. */
  static final class Resolver implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return Set.of(LandmarkContext.class, Runners.class)
          .contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      if (parameter.getParameter().getType() == LandmarkContext.class) {
        return context
            .getExecutableInvoker()
            .invoke(LandmarkContext.class.getDeclaredConstructors()[0]);
      }
      return context
          .getRoot()
          .getStore(Namespace.GLOBAL)
          .getOrComputeIfAbsent(Runners.class, key -> runners(context), Runners.class);
    }

    /** The quick tier always computes afresh. */
    private static Runners runners(ExtensionContext context) {
      Tier tier = Settings.read(context::getConfigurationParameter).tier();
      return new Runners(
          context
              .getConfigurationParameter(Settings.OUT)
              .filter(report -> tier != Tier.QUICK)
              .map(report -> KeptFolder.open(Path.of(report))));
    }
  }

  /** Gives a landmark its line in the summary: with a verdict, as skipped, or as broken off. */
  void judge(Landmark landmark, Supplier<Finding> work) {
    Finding finding = new Finding(Verdict.UNRESOLVED, "its computation broke off.");
    try {
      if (!run.tier().includes(landmark.tier)) {
        throw new TestAbortedException("It belongs to the " + landmark.tier + " tier.");
      }
      finding = work.get().withRemedy(run.tier());
    } catch (TestAbortedException skipped) {
      finding = new Finding(Verdict.SKIPPED, String.valueOf(skipped.getMessage()));
      throw skipped;
    } finally {
      solves.account();
      evidence.verdict(landmark.name(), landmark.statement, finding.verdict(), finding.text());
    }
  }

  /** The value for this run's tier. */
  <T> T byTier(T quick, T full, T paper) {
    return switch (run.tier()) {
      case QUICK -> quick;
      case FULL -> full;
      case PAPER -> paper;
    };
  }

  /** The lengths from which a gap is extrapolated. */
  List<Integer> lengths() {
    return byTier(List.of(24, 36, 48), List.of(24, 48, 72), List.of(48, 96, 144));
  }

  /** The onset of a plateau as β rises at this α. */
  Onset onset(Model model, double alpha, Fraction fraction, List<Integer> rungs) {
    Runner rings = model.on(solves.exact(1e-7 * alpha));
    Onset onset =
        solves
            .of(
                rings.onset(
                    fraction, rungs, beta -> new Point(alpha, beta).couplings(), 0.04, 0.19))
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "No onset at " + fraction + " in the " + model.name()));
    requireConverged("the onset at " + fraction + ", " + model.name(), onset.converged());
    return onset;
  }

  void requireConverged(String what, boolean converged) {
    evidence.equal(what + " has converged", converged, true, "a verdict needs it");
  }
}
