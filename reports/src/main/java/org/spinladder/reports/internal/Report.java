package org.spinladder.reports.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spinladder.reports.internal.Findings.Exhibit;
import org.spinladder.reports.page.Section;

/**
 * Publishes a run: its data, the pages that checks have asked for, the summary, and Allure.
 *
 * @param history of the site, with this run; empty for a report that stands alone
 * @param added sections that do not come from this run, such as the benchmarks
 * @param files further data to publish: the text of each by its name
 */
public record Report(RunResult run, History history, List<Shown> added, Map<String, String> files) {
  /** A section, with the page that it goes on and the fate of the check that made it. */
  public record Shown(String page, Section section, Status status) {
    static Stream<Shown> by(CheckResult result) {
      return result.findings().exhibits().stream()
          .map(exhibit -> new Shown(exhibit.page(), exhibit.section(), result.status()));
    }
  }

  /** Publishes a run by itself. */
  public static void publish(RunResult run, ReportDirectory directory) {
    new Report(run, History.NONE, List.of(), Map.of()).writeTo(directory);
  }

  /** The data come first and Allure last, so that what fails takes the least with it. */
  public void writeTo(ReportDirectory directory) {
    Map<String, List<Shown>> pages =
        sections().collect(groupingBy(Shown::page, TreeMap::new, toList()));
    List<Shown> onSummary = pages.getOrDefault(Exhibit.SUMMARY, List.of());
    pages.keySet().removeAll(List.of(Exhibit.SUMMARY, Exhibit.ALLURE_ONLY));
    try {
      List<Link> data = data(directory);
      List<Link> links = new ArrayList<>();
      Map<String, String> evidence = new TreeMap<>();
      claimsOn(onSummary).forEach(id -> evidence.put(id, "#" + id));
      for (Map.Entry<String, List<Shown>> page : pages.entrySet()) {
        Link link = linkedPage(page.getKey(), page.getValue(), directory);
        links.add(link);
        claimsOn(page.getValue())
            .forEach(id -> evidence.putIfAbsent(id, link.address() + "#" + id));
      }
      new SummaryPage(run, new ClaimList(run.claims(), evidence), directory)
          .write(onSummary, links, data, history);
      directory.write(ReportDirectory.ALLURE, AllureReport.of(run, history.before(run)));
    } catch (IOException e) {
      throw new UncheckedIOException("The report could not be written: " + e.getMessage(), e);
    }
  }

  private List<Link> data(ReportDirectory directory) throws IOException {
    List<Link> links = new ArrayList<>(RunData.write(run, directory));
    for (Map.Entry<String, String> file : files.entrySet()) {
      String name = file.getKey();
      int dot = name.lastIndexOf('.');
      links.add(
          new Link(
              name,
              directory.add(
                  ReportDirectory.DATA,
                  name.substring(0, dot),
                  name.substring(dot),
                  file.getValue())));
    }
    if (history.size() > 0) {
      directory.keep(history);
      links.add(new Link("History (JSON)", ReportDirectory.HISTORY));
    }
    return links;
  }

  /** Checks end in any order, so their sections go by title; those that were added follow. */
  private Stream<Shown> sections() {
    return Stream.concat(
        run.checks().stream()
            .flatMap(Shown::by)
            .sorted(Comparator.comparing(shown -> shown.section().title(), NaturalOrder.TEXT)),
        added.stream());
  }

  private static Stream<String> claimsOn(List<Shown> page) {
    return page.stream().flatMap(shown -> ClaimList.idOf(shown.section()).stream());
  }

  private static Link linkedPage(String title, List<Shown> sections, ReportDirectory directory)
      throws IOException {
    HtmlPage page = new HtmlPage(directory, title + " · spin-ladder");
    page.links(List.of(new Link("← Summary", ReportDirectory.SUMMARY)));
    page.body.element("h1", title);
    for (Shown shown : sections) {
      page.section(shown.section(), "h2", shown.status());
    }
    String name = directory.reserve("", title, ".html");
    page.writeAs(name);
    return new Link(title, name);
  }
}
