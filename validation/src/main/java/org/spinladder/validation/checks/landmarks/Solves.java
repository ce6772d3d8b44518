package org.spinladder.validation.checks.landmarks;

import java.util.Optional;
import org.spinladder.model.internal.Interruption;
import org.spinladder.phasediagram.internal.store.Disk;
import org.spinladder.phasediagram.internal.store.ResultStore;
import org.spinladder.runner.JobOutcome;
import org.spinladder.runner.Method;
import org.spinladder.runner.Runner;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;

/** The jobs of one check. They take the users' route, through the runner, and are counted. */
final class Solves {
  /** The most states that the paper keeps on a bond. */
  static final int PAPER_CAP = 1000;

  private final Run run;
  private final Evidence evidence;
  private final Runners runners;
  private int jobs;
  private int reused;
  private double seconds;

  Solves(Run run, Evidence evidence, Runners runners) {
    this.run = run;
    this.evidence = evidence;
    this.runners = runners;
  }

  /** Exact diagonalization. */
  Runner exact(double tolerance) {
    return runner(tolerance).method(Method.ED);
  }

  /**
   * VMPS from all starts.
   *
   * @param cap what makes weak rungs affordable; the paper tier has the paper's in its place
   */
  Runner vmps(double tolerance, int cap) {
    return runner(tolerance).maxBondDimension(run.tier() == Tier.PAPER ? PAPER_CAP : cap);
  }

  /** The store for a job that the runner does not offer; none in the quick tier. */
  Optional<ResultStore> store() {
    return runners.folder().map(folder -> new ResultStore(new Disk(folder)));
  }

  /** The result of a job that ran to its end. */
  <T> T of(JobOutcome<T> outcome) {
    if (outcome.stopped()) {
      throw Interruption.cancellation();
    }
    count(outcome.seconds(), outcome.reused());
    return outcome.result();
  }

  synchronized void count(double cpuSeconds, int kept) {
    jobs++;
    reused += kept;
    seconds += cpuSeconds;
  }

  /** Puts the cost on record, of which the duration of a resumed run says nothing. */
  synchronized void account() {
    if (jobs > 0) {
      evidence.parameter(
          "jobs",
          "%s in %s s of CPU time, with %s sectors kept from earlier ones"
              .formatted(jobs, Math.round(seconds), reused));
    }
  }

  void warn(String sentence) {
    evidence.parameter("warning", sentence);
  }

  private Runner runner(double tolerance) {
    // That a job is long is no warning here.
    return runners
        .to(tolerance)
        .seed(run.seed())
        .notes(
            note -> {
              if (!note.contains("--time-limit")) {
                warn(note);
              }
            });
  }
}
