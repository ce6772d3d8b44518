package org.spinladder.reports.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spinladder.model.RefusedException;
import org.spinladder.reports.Table;
import org.spinladder.reports.internal.Findings.Exhibit;
import org.spinladder.reports.page.Section;

/** The matrix of injected faults against checks. It has a run of its own, with its own verdict. */
public final class FaultMatrix {
  /** The title of its page. */
  public static final String PAGE = "Faults against checks";

  private FaultMatrix() {}

  /** What the run in a folder shows of the faults, and then the settings of that run. */
  public static List<Report.Shown> read(Path place) {
    RunResult run = RunData.read(place);
    List<CheckResult> checks = run.checks().stream().filter(FaultMatrix::isIn).toList();
    if (checks.isEmpty()) {
      throw new RefusedException("The run in " + place + " has no matrix of injected faults.");
    }
    Table settings =
        new Table("Settings of the fault run", run.settings().header(), run.settings().rows());
    Section origin = Section.titled("The run behind this page").table(settings);
    return Stream.concat(
            checks.stream()
                .flatMap(c -> Report.Shown.by(c, new Origin("", c.status(), Optional.empty()))),
            Stream.of(new Report.Shown(PAGE, origin, Origin.NONE)))
        .toList();
  }

  private static boolean isIn(CheckResult result) {
    return result.findings().exhibits().stream().map(Exhibit::page).anyMatch(PAGE::equals);
  }
}
