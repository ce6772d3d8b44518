package org.spinladder.runner.internal.slurm;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.spinladder.model.Progress;
import org.spinladder.phasediagram.scan.Scan;
import org.spinladder.runner.internal.slurm.Clients.Answer;

/** Waits until an array has left the queue, and reports how its scan is going. */
final class QueueWatch {
  private static final long FIRST_PAUSE_MILLIS = 500;

  /** Each question costs the cluster's controller some time, so they grow rarer. */
  private static final long LONGEST_PAUSE_MILLIS = 30_000;

  /** Why any job waits for a while, which is not worth a note. */
  private static final Set<String> USUAL_REASONS = Set.of("None", "JobArrayTaskLimit", "BeginTime");

  private final Cluster cluster;
  private final Scan scan;
  private final Progress progress;
  private final Consumer<String> notes;
  private final Set<String> said = new HashSet<>();
  private final long start = System.nanoTime();
  private final int finishedAtStart;

  QueueWatch(Cluster cluster, Scan scan, Progress progress, Consumer<String> notes) {
    this.cluster = cluster;
    this.scan = scan;
    this.progress = progress;
    this.notes = notes;
    this.finishedAtStart = scan.finished();
  }

  void await(Cluster.Job job) {
    while (isQueued(job)) {
      report();
      pause();
    }
    scan.refresh();
  }

  /** The jobs outlive a controller that does not answer, so that is no reason to give up. */
  private boolean isQueued(Cluster.Job job) {
    Answer queue = cluster.queue(job);
    if (!queue.succeeded()) {
      noteOnce("Slurm's squeue failed (%s), and will be asked again.".formatted(queue.text()));
      return true;
    }
    if (queue.lines().stream().allMatch(line -> line.startsWith("PENDING "))) {
      queue.lines().stream()
          .map(line -> line.substring(line.indexOf(' ') + 1))
          .filter(reason -> !USUAL_REASONS.contains(reason))
          .forEach(reason -> noteOnce("Job %s is waiting: %s.".formatted(job.id(), reason)));
    }
    return !queue.lines().isEmpty();
  }

  private void report() {
    scan.refresh();
    int done = scan.finished();
    int left = scan.pending().size();
    String status = done + " of " + (done + left) + " tasks";
    if (done > finishedAtStart && left > 0) {
      double pace = (System.nanoTime() - start) * 1e-9 / (done - finishedAtStart);
      status += ", about " + Scan.duration(pace * left) + " left";
    }
    progress.report((double) done / (done + left), status);
  }

  /** Sleeps for a quarter of the time waited so far. */
  private void pause() {
    long waited = (System.nanoTime() - start) / 1_000_000;
    try {
      Thread.sleep(Math.min(LONGEST_PAUSE_MILLIS, Math.max(FIRST_PAUSE_MILLIS, waited / 4)));
    } catch (InterruptedException e) {
      throw Clients.cancellation();
    }
  }

  private void noteOnce(String sentence) {
    if (said.add(sentence)) {
      notes.accept(sentence);
    }
  }
}
