package org.spinladder.reports.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.spinladder.reports.page.Section;

/** A page in the style of a report, for results that belong to no run of the checks. */
public final class LonePage {
  private LonePage() {}

  /** Replaces the page in a folder, with the files of its figures, and gives its path. */
  public static Path write(Path folder, String title, List<Section> sections) {
    ReportDirectory directory = ReportDirectory.cleared(folder);
    try {
      HtmlPage page = new HtmlPage(directory, title + " · spin-ladder", Map.of());
      page.body.element("h1", title);
      page.sections(
          sections.stream().map(section -> new Report.Shown(title, section, Origin.NONE)).toList(),
          "h2",
          List.of());
      page.writeAs(ReportDirectory.SUMMARY);
      return directory.summary();
    } catch (IOException e) {
      throw new UncheckedIOException("The page could not be written: " + e.getMessage(), e);
    }
  }
}
