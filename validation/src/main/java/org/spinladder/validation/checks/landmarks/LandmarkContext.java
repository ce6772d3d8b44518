package org.spinladder.validation.checks.landmarks;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.opentest4j.TestAbortedException;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.internal.RecordedRun;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.internal.Settings;

/** What a landmark's check works with: the solves, and the record. */
final class LandmarkContext {
  final Run run;
  final Evidence evidence;
  final Solves solves;

  LandmarkContext(Run run, Evidence evidence, Kept kept) {
    this.run = run;
    this.evidence = evidence;
    this.solves = new Solves(run, evidence, kept.folder);
  }

  /** With a folder, an interrupted run goes on where it stopped. */
  record Kept(Optional<Path> folder) {}

  /** Lets a check declare a parameter of this type. */
  static final class Resolver implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return Set.of(LandmarkContext.class, Kept.class).contains(parameter.getParameter().getType());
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
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(Kept.class, key -> kept(context), Kept.class);
    }

    /** The quick tier always computes afresh. */
    private static Kept kept(ExtensionContext context) {
      Tier tier = Settings.read(context::getConfigurationParameter).tier();
      return new Kept(
          context
              .getConfigurationParameter(Settings.OUT)
              .filter(report -> tier != Tier.QUICK)
              .map(report -> KeptFolder.open(Path.of(report))));
    }
  }

  /** Gives a landmark its line in the summary: with a verdict, as skipped, or as broken off. */
  void judge(Landmark landmark, String title, Supplier<Finding> work) {
    Verdict verdict = Verdict.UNRESOLVED;
    String text = "its computation broke off.";
    try {
      if (!run.tier().includes(landmark.tier)) {
        verdict = Verdict.SKIPPED;
        text = "It belongs to the " + landmark.tier + " tier.";
        throw new TestAbortedException(text);
      }
      Finding finding = work.get();
      evidence.show(finding.addTo(Section.titled(landmark + ": " + title)));
      verdict = finding.verdict();
      text =
          finding.text()
              + (verdict == Verdict.UNRESOLVED ? " A verdict takes " + landmark.remedy + "." : "");
      holdToTheRecord(landmark, verdict);
    } finally {
      evidence.verdict(landmark.name(), landmark.statement, verdict, text);
    }
  }

  /** The paper tier makes the record, so it must be free to differ from the last one. */
  private void holdToTheRecord(Landmark landmark, Verdict verdict) {
    if (run.tier() == Tier.PAPER) {
      return;
    }
    String source = "regression baseline: docs/landmarks.json; if the change is meant, renew it";
    RecordedRun.shipped().claims().stream()
        .filter(claim -> claim.id().equals(landmark.name()))
        .forEach(claim -> evidence.equal("the verdict", verdict, claim.verdict(), source));
  }

  void requireConverged(String what, boolean converged) {
    evidence.equal(what + " has converged", converged, true, "the comparison needs it");
  }
}
