package org.spinladder.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/**
 * Runs small jobs that write nothing. The launcher records the classes that they load, so that
 * later starts can map those from an archive.
 */
final class Rehearsal {
  static final List<String> JOBS = List.of("effective --order 2 --json", "--help");

  private Rehearsal() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    JOBS.forEach(job -> Main.run(nowhere, nowhere, job.split(" ")));
    System.exit(ExitCode.DONE);
  }
}
