package org.spinladder.validation.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestIdentifier;
import org.spinladder.reports.internal.CheckResult;
import org.spinladder.reports.internal.CheckResult.Timing;
import org.spinladder.reports.internal.Findings;
import org.spinladder.reports.internal.Status;

/** Turns JUnit's events into results. Each check counts as broken until it has ended. */
final class Recording {
  private static final String UNFINISHED = "The run ended before this check did.";

  private final CheckTree tree;
  private final Journal journal;
  private final Map<TestIdentifier, Long> starts = new ConcurrentHashMap<>();
  private final Map<TestIdentifier, Findings> findings = new ConcurrentHashMap<>();

  Recording(CheckTree tree, Journal journal) {
    this.tree = tree;
    this.journal = journal;
  }

  void begin(Map<String, String> facts) {
    journal.begin(facts);
    tree.methods().forEach(method -> put(method, Status.BROKEN, UNFINISHED, ""));
  }

  void started(TestIdentifier node) {
    starts.put(node, System.currentTimeMillis());
    if (node.isTest()) {
      put(node, Status.BROKEN, UNFINISHED, "");
    }
  }

  void found(TestIdentifier node, String json) {
    try {
      findings.put(node, Journal.JSON.readValue(json, Findings.class));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  void skipped(TestIdentifier node, String reason) {
    for (TestIdentifier method : tree.methodsAt(node)) {
      starts.put(method, System.currentTimeMillis());
      put(method, Status.SKIPPED, reason, "");
    }
  }

  void finished(TestIdentifier node, TestExecutionResult result) {
    if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
      endedBadly(node, result);
    } else if (node.isTest() || !findings.getOrDefault(node, Findings.NONE).equals(Findings.NONE)) {
      put(node, Status.PASSED, "", "");
    } else {
      journal.put(node.getUniqueId(), null);
    }
  }

  /**
   * What stops a class, such as its set-up, is the fate of each check that it kept from running.
   */
  private void endedBadly(TestIdentifier node, TestExecutionResult result) {
    Throwable cause = result.getThrowable().orElseGet(() -> new IllegalStateException("no cause"));
    Status status =
        result.getStatus() == TestExecutionResult.Status.ABORTED
            ? Status.SKIPPED
            : cause instanceof AssertionError ? Status.FAILED : Status.BROKEN;
    String message =
        status == Status.BROKEN || cause.getMessage() == null
            ? cause.toString()
            : cause.getMessage();
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    List<TestIdentifier> unstarted =
        tree.methodsAt(node).stream().filter(method -> !starts.containsKey(method)).toList();
    for (TestIdentifier each : unstarted.isEmpty() ? List.of(node) : unstarted) {
      starts.putIfAbsent(each, System.currentTimeMillis());
      put(each, status, String.valueOf(message).strip(), trace.toString());
    }
  }

  private void put(TestIdentifier node, Status status, String message, String trace) {
    long now = System.currentTimeMillis();
    Timing timing =
        new Timing(starts.getOrDefault(node, now), now, Thread.currentThread().getName());
    Findings found = findings.getOrDefault(node, Findings.NONE);
    journal.put(
        node.getUniqueId(),
        new CheckResult(tree.describe(node), status, message, trace, timing, found));
  }
}
