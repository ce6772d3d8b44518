package org.spinladder.validation.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.spinladder.reports.internal.Findings;

/**
 * The listener that every launcher finds through {@code ServiceLoader}. It records a run that names
 * a journal, and ignores any other.
 */
public final class Recorder implements TestExecutionListener {
  private static final String FINDINGS = "spinladder.findings";

  private Optional<Recording> recording = Optional.empty();

  /** Sends a check's findings through its engine's channel for report entries. */
  public static void send(Findings findings, BiConsumer<String, String> reportEntries) {
    reportEntries.accept(FINDINGS, Journal.json(findings));
  }

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    ConfigurationParameters parameters = plan.getConfigurationParameters();
    recording =
        parameters
            .get(Settings.JOURNAL)
            .map(folder -> new Recording(new CheckTree(plan), new Journal(Path.of(folder))));
    if (recording.isPresent()) {
      Settings.LAUNCHED.set(Settings.read(parameters::get));
      recording
          .get()
          .begin(RunFacts.of(Settings.ofThisThread(), parameters.get(Settings.ONLY).orElse("")));
    }
  }

  @Override
  public void testPlanExecutionFinished(TestPlan plan) {
    Settings.LAUNCHED.remove();
  }

  @Override
  public void executionStarted(TestIdentifier node) {
    recording.ifPresent(run -> run.started(node));
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    recording.ifPresent(run -> run.skipped(node, reason));
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    recording.ifPresent(run -> run.finished(node, result));
  }

  @Override
  public void reportingEntryPublished(TestIdentifier node, ReportEntry entry) {
    String findings = entry.getKeyValuePairs().get(FINDINGS);
    if (findings != null) {
      recording.ifPresent(run -> run.found(node, findings));
    }
  }
}
