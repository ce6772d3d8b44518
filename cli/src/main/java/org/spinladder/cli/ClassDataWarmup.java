package org.spinladder.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.spinladder.cli.output.ExitCode;

/**
 * Runs small jobs that write nothing. The launcher records the classes that they load, so that
 * later starts can map those from an archive.
 */
final class ClassDataWarmup {
  private static final List<String> JOBS =
      List.of(
          "energy --rungs 6 --sz 0",
          "energy --rungs 4 --sz 1 --periodic --levels 2 --observables --json",
          "energy --rungs 6 --sz 2 --method vmps",
          "energy --rungs 6 --sz 2 --effective 2",
          "effective --json",
          "curve --rungs 0",
          "--help");

  private ClassDataWarmup() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    JOBS.forEach(job -> Main.run(nowhere, nowhere, job.split(" ")));
    System.exit(ExitCode.DONE);
  }
}
