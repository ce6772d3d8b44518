package org.spinladder.validation.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.spinladder.reports.internal.Report;
import org.spinladder.reports.internal.ReportDirectory;

/** What Maven does before and after Failsafe runs the checks. */
public final class BuildStep {
  private BuildStep() {}

  /** Takes {@code clear} or {@code publish}, and each run's folders of journal and report. */
  public static void main(String[] arguments) throws IOException {
    for (int i = 1; i < arguments.length; i += 2) {
      take(arguments[0], new Journal(Path.of(arguments[i])), Path.of(arguments[i + 1]));
    }
  }

  private static void take(String step, Journal journal, Path folder) throws IOException {
    if (step.equals("clear")) {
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
