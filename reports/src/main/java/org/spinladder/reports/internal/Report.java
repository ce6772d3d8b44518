package org.spinladder.reports.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spinladder.reports.internal.Findings.Exhibit;
import org.spinladder.reports.page.Section;

/**
 * Publishes a run: its data, Allure, the pages that checks have asked for, and the summary.
 *
 * @param recorded the checks of the recorded run that stand in for what this one left out
 * @param history of the site, with this run; empty for a report that stands alone
 * @param added sections that do not come from this run, such as the benchmarks
 * @param files further data to publish: the text of each by its name
 */
public record Report(
    RunResult run,
    RunResult recorded,
    History history,
    List<Shown> added,
    Map<String, String> files) {
  /** A section, with the page that it goes on and the check that made it. */
  public record Shown(String page, Section section, Origin origin) {
    static Stream<Shown> by(CheckResult result, Origin origin) {
      return result.findings().exhibits().stream()
          .map(exhibit -> new Shown(exhibit.page(), exhibit.section(), origin));
    }
  }

  /** Publishes a run by itself. */
  public static void publish(RunResult run, ReportDirectory directory) {
    RunResult recorded = RecordedRun.skippedBy(run, RecordedRun.shipped());
    new Report(run, recorded, History.NONE, List.of(), Map.of()).writeTo(directory);
  }

  /** The data come first. The pages link into Allure, and are written even if that fails. */
  public void writeTo(ReportDirectory directory) {
    try {
      List<Link> data = data(directory);
      Map<Origin, String> allure = new HashMap<>();
      try {
        writeAllure(directory, allure);
      } finally {
        writePages(directory, data, allure);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The report could not be written: " + e.getMessage(), e);
    }
  }

  /**
   * The recorded checks have a report of their own, to stay out of this run's counts and trends.
   */
  private void writeAllure(ReportDirectory directory, Map<Origin, String> addresses)
      throws IOException {
    AllureReport.write(run, history.before(run), directory, ReportDirectory.ALLURE)
        .forEach((check, address) -> addresses.put(Origin.of(check), address));
    if (!recorded.checks().isEmpty()) {
      String name = directory.reserve("allure/", "recorded", ".html");
      AllureReport.write(recorded, History.NONE, directory, name)
          .forEach((check, address) -> addresses.put(Origin.recorded(check, recorded), address));
    }
  }

  /** {@code allure} has the address of each check's page there. */
  void writePages(ReportDirectory directory, List<Link> data, Map<Origin, String> allure)
      throws IOException {
    Map<String, List<Shown>> pages =
        sections().collect(groupingBy(Shown::page, TreeMap::new, toList()));
    List<Shown> lead = pages.getOrDefault(Exhibit.LEAD, List.of());
    List<Shown> onSummary = pages.getOrDefault(Exhibit.SUMMARY, List.of());
    pages.keySet().removeAll(List.of(Exhibit.LEAD, Exhibit.SUMMARY, Exhibit.ALLURE_ONLY));
    List<ShownClaim> claims = ShownClaim.of(run, recorded);
    List<Link> links = new ArrayList<>();
    Map<String, String> evidence = new TreeMap<>();
    claimsOn(onSummary).forEach(id -> evidence.put(id, "#" + id));
    for (Map.Entry<String, List<Shown>> linked : pages.entrySet()) {
      String title = linked.getKey();
      String name = directory.reserve("", title, ".html");
      HtmlPage page = new HtmlPage(directory, title + " · spin-ladder", allure);
      page.links(List.of(new Link("← Summary", ReportDirectory.SUMMARY)));
      page.body.element("h1", title);
      page.sections(linked.getValue(), "h2", claims);
      page.writeAs(name);
      links.add(new Link(title, name));
      claimsOn(linked.getValue()).forEach(id -> evidence.putIfAbsent(id, name + "#" + id));
    }
    new SummaryPage(this, new ClaimList(claims, evidence), directory, allure)
        .write(lead, onSummary, links, data);
  }

  private List<Link> data(ReportDirectory directory) throws IOException {
    List<Link> links = new ArrayList<>(RunData.write(run, recorded, directory));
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
        Stream.concat(
                run.checks().stream().flatMap(check -> Shown.by(check, Origin.of(check))),
                recorded.checks().stream()
                    .flatMap(check -> Shown.by(check, Origin.recorded(check, recorded))))
            .sorted(Comparator.comparing(shown -> shown.section().title(), NaturalOrder.TEXT)),
        added.stream());
  }

  private static Stream<String> claimsOn(List<Shown> page) {
    return page.stream().flatMap(shown -> ClaimList.idOf(shown.section()).stream());
  }
}
