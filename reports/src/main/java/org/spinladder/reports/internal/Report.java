package org.spinladder.reports.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spinladder.reports.internal.Findings.Exhibit;
import org.spinladder.reports.page.Section;

/** Publishes a run: the pages that checks have asked for, the summary, and the Allure report. */
public final class Report {
  /** A section, with the page that it goes on and the fate of the check that made it. */
  record Shown(String page, Section section, Status status) {}

  private Report() {}

  /** Writes every page. The summary comes before Allure, so it stands even if Allure fails. */
  public static void publish(RunResult run, ReportDirectory directory) {
    Map<String, List<Shown>> pages =
        run.checks().stream()
            .flatMap(Report::shown)
            .sorted(Comparator.comparing(shown -> shown.section().title(), NaturalOrder.TEXT))
            .collect(groupingBy(Shown::page, TreeMap::new, toList()));
    List<Shown> onSummary = pages.getOrDefault(Exhibit.SUMMARY, List.of());
    pages.keySet().removeAll(List.of(Exhibit.SUMMARY, Exhibit.ALLURE_ONLY));
    try {
      Map<String, String> links = new TreeMap<>();
      for (Map.Entry<String, List<Shown>> page : pages.entrySet()) {
        links.put(page.getKey(), linkedPage(page.getKey(), page.getValue(), directory));
      }
      new SummaryPage(run, directory).write(onSummary, links);
      directory.write(ReportDirectory.ALLURE, AllureReport.of(run));
    } catch (IOException e) {
      throw new UncheckedIOException("The report could not be written: " + e.getMessage(), e);
    }
  }

  private static Stream<Shown> shown(CheckResult result) {
    return result.findings().exhibits().stream()
        .map(exhibit -> new Shown(exhibit.page(), exhibit.section(), result.status()));
  }

  private static String linkedPage(String title, List<Shown> sections, ReportDirectory directory)
      throws IOException {
    HtmlPage page = new HtmlPage(directory, title + " · spin-ladder");
    page.body.open("nav").element("a", "← Summary", "href", ReportDirectory.SUMMARY).close("nav");
    page.body.element("h1", title);
    for (Shown shown : sections) {
      page.section(shown.section(), "h2", shown.status());
    }
    String name = directory.reserve("", title, ".html");
    page.writeAs(name);
    return name;
  }
}
