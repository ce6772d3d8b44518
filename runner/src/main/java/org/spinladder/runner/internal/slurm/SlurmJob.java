package org.spinladder.runner.internal.slurm;

/**
 * The main class of one job of an array. It solves its share of a scan, and leaves the table to the
 * process that submitted it. Scripts of queued jobs name this class and its arguments.
 */
public final class SlurmJob {
  private SlurmJob() {}

  /** Takes the scan file, the directory, the threads, the seed, the share and their count. */
  public static void main(String[] args) throws ReflectiveOperationException {
    String[] command = {
      "scan",
      args[0],
      "--out",
      args[1],
      "--threads",
      args[2],
      "--seed",
      args[3],
      "--share",
      args[4] + "/" + args[5]
    };
    Class.forName("org.spinladder.cli.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) command);
  }
}
