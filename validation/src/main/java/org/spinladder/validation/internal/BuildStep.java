package org.spinladder.validation.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.spinladder.reports.internal.Report;
import org.spinladder.reports.internal.ReportDirectory;

/** What Maven does before and after Failsafe runs the checks. */
public final class BuildStep {
  private BuildStep() {}

  /** Takes {@code clear} or {@code publish}, the journal's folder and the report's folder. */
  public static void main(String[] arguments) throws IOException {
    Journal journal = new Journal(Path.of(arguments[1]));
    Path folder = Path.of(arguments[2]);
    if (arguments[0].equals("clear")) {
      Settings.ofSystemProperties(); // refuses a mistyped tier, seed or number of threads
      ReportDirectory.cleared(folder);
      journal.delete();
    } else if (journal.exists()) {
      ReportDirectory directory = ReportDirectory.cleared(folder);
      Report.publish(journal.read(), directory);
      System.out.println("Validation report: " + directory.summary().toUri());
    }
  }
}
