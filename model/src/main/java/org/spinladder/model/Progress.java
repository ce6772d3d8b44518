package org.spinladder.model;

/** Hears how a long job is going. It may be called often, and from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores everything. */
  Progress SILENT = (done, status) -> {};

  /**
   * Reports a step.
   *
   * @param done the estimated share of the job that is finished, from 0 to 1
   * @param status a few words on where the job stands
   */
  void report(double done, String status);
}
