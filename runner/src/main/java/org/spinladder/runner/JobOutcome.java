package org.spinladder.runner;

import java.util.Optional;
import org.spinladder.solver.Vmps;

/**
 * What a job gave.
 *
 * @param <T> the kind of result
 */
public final class JobOutcome<T> {
  private final T result;
  private final boolean stopped;
  private final Job.Account account;

  JobOutcome(T result, boolean stopped, Job.Account account) {
    this.result = result;
    this.stopped = stopped;
    this.account = account;
  }

  /** The result, or the best so far if the job was stopped. */
  public T result() {
    return result;
  }

  /**
   * Whether the time limit or an interruption ended the job. Its result has then not converged, and
   * no verdict in it counts.
   */
  public boolean stopped() {
    return stopped;
  }

  /** How many sectors or rings were taken from earlier jobs, and not solved again. */
  public int reused() {
    return account.reused();
  }

  /** The CPU time that the result has cost, with that of the sectors from earlier jobs. */
  public double seconds() {
    return account.seconds();
  }

  /** The dense library that VMPS ran on; none if the job needed no VMPS. */
  public Optional<String> backend() {
    return account.vmps() ? Optional.of(Vmps.backend()) : Optional.empty();
  }
}
