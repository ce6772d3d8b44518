package org.spinladder.runner.internal.slurm;

import java.util.List;
import org.spinladder.phasediagram.scan.Scan;

/**
 * How the pending work of a scan is dealt out to the jobs of an array.
 *
 * @param count the number of shares that the scan is cut into
 * @param due those of them with pending tasks, each of which gets a job
 */
record Shares(int count, List<Integer> due) {
  /** More than any scan has points, so that each point and each search is a share of its own. */
  private static final int FINEST = 100_000_000;

  /** A job for each pending point or search, or several to a job if there are too many. */
  static Shares of(Scan scan, int maxJobs) {
    List<Integer> due = scan.pendingShares(FINEST);
    return due.size() <= maxJobs
        ? new Shares(FINEST, due)
        : new Shares(maxJobs, scan.pendingShares(maxJobs));
  }

  int jobs() {
    return due.size();
  }
}
