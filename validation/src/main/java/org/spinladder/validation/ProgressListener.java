package org.spinladder.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.spinladder.model.Progress;
import org.spinladder.validation.internal.CheckTree;

/** Reports the share of the checks' methods that have ended, and names one that is running. */
final class ProgressListener implements TestExecutionListener {
  /** The rest of a run is publishing. */
  static final double SHARE_OF_CHECKS = 0.97;

  private final CheckTree tree;
  private final Progress progress;
  private final Set<TestIdentifier> unfinished;
  private final List<TestIdentifier> running = new ArrayList<>();
  private final int total;

  ProgressListener(TestPlan plan, Progress progress) {
    this.tree = new CheckTree(plan);
    this.progress = progress;
    this.unfinished = new HashSet<>(tree.methods());
    this.total = unfinished.size();
  }

  @Override
  public synchronized void executionStarted(TestIdentifier node) {
    if (unfinished.contains(node)) {
      running.add(node);
      report();
    }
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    finish(node);
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    finish(node);
  }

  private synchronized void finish(TestIdentifier node) {
    tree.methodsAt(node).forEach(unfinished::remove);
    running.remove(node);
    report();
  }

  private void report() {
    if (!running.isEmpty()) {
      double done = SHARE_OF_CHECKS * (total - unfinished.size()) / total;
      progress.report(done, tree.describe(running.get(0)).group());
    }
  }
}
