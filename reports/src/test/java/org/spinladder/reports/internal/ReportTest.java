package org.spinladder.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.RefusedException;
import org.spinladder.reports.ReportSite;
import org.spinladder.reports.Table;
import org.spinladder.reports.page.Section;

/**
 * Publishes a site's second run with Allure's real generator, and reads the pages as a browser
 * would.
 */
class ReportTest {
  private static final Pattern ADDRESS = Pattern.compile("(?:src|href)=\"(?!data:|#)([^\"]*)\"");

  @TempDir static Path scratch;
  private static Path folder;

  @BeforeAll
  static void publish() throws IOException {
    folder = scratch.resolve("a report");
    RunResult first = SampleRun.later(1, SampleRun.bare("Dimers are exact", Status.BROKEN));
    ReportDirectory.cleared(folder).keep(History.NONE.and(first));
    RunResult run =
        SampleRun.later(
            2,
            SampleRun.rich(),
            SampleRun.landmark("L7", Status.SKIPPED),
            SampleRun.judging("It fails " + "unbreakable".repeat(20)));
    RunResult faults =
        new RunResult(
            Map.of(RunResult.COMMIT, "c0ffee"), List.of(SampleRun.rich(), SampleRun.missedFault()));
    String[] wide = Collections.nCopies(30, "1.23456789").toArray(String[]::new);
    ReportSite.of(SampleRun.stored(run, scratch.resolve("run")))
        .withPage(
            "Benchmarks",
            List.of(
                Section.titled("Speed")
                    .table(Table.of("Wide", wide).row((Object[]) wide))
                    .formula("f", "x".repeat(300))))
        .withLandmarks(SampleRun.stored(SampleRun.recorded("L7"), scratch.resolve("recorded")))
        .withData("benchmarks.json", "{}")
        .withFaults(SampleRun.stored(faults, scratch.resolve("faults")))
        .writeTo(folder);
  }

  @Test
  void theVerdictComesFirstThenFailuresClaimsFiguresAndChecks() throws IOException {
    assertThat(page("index.html"))
        .containsSubsequence(
            "<h1>Failed: 1 of 2 checks",
            "The diagram.",
            "1 confirmed",
            "href=\"#figures\"",
            "href=\"#history\"",
            ">What failed</h2>",
            "There are plateaux",
            "<svg",
            "<h2 id=\"checks\">",
            "-17.9999, expected -18 within 0.001 (closed form). Tolerance: J⊥ is small.")
        .doesNotContain(SampleRun.MARKUP, "Aside");
  }

  @Test
  void theSummaryLinksOnlyToFilesBesideIt() throws IOException {
    assertThat(addresses("index.html"))
        .contains(
            "benchmarks.html",
            "errata-to-the-paper.html",
            "allure/index.html",
            "figures/sample-curve.svg",
            "figures/sample-curve.csv",
            "data/run.json",
            "data/checks.csv",
            "data/junit.xml",
            "data/benchmarks.json",
            "history.json")
        .allSatisfy(
            address ->
                assertThat(folder.resolve(address.replaceFirst("#.*", ""))).isNotEmptyFile());
  }

  @Test
  void aClaimLeadsToTheFirstSectionOnIt() throws IOException {
    assertThat(page("index.html"))
        .containsSubsequence(
            "<b>L4</b>", "href=\"#L4\"", "<b>A2</b>", "href=\"errata-to-the-paper.html#A2\"")
        .doesNotContain("href=\"#L40\"")
        .containsOnlyOnce("id=\"L4\"")
        .contains("id=\"L4\"><h3>L4: gaps");
    assertThat(page("errata-to-the-paper.html")).contains("id=\"A2\"");
  }

  @Test
  void aLinkedPageSortsItsSectionsAndLeadsBack() throws IOException {
    assertThat(page("errata-to-the-paper.html"))
        .containsSubsequence("A2", "second", "A10", "tenth");
    assertThat(addresses("errata-to-the-paper.html")).startsWith("index.html");
  }

  @Test
  void theFaultMatrixKeepsItsOwnVerdictAndCommit() throws IOException {
    assertThat(page("index.html"))
        .contains("Faults by engine", "faults-against-checks.html")
        .containsOnlyOnce(">Curve</h3>")
        .doesNotContain("c0ffee");
    assertThat(page("faults-against-checks.html"))
        .containsSubsequence("A lost bond", "this section failed", "Commit", "c0ffee");
  }

  @Test
  void aRunWithoutFaultsIsRefusedAsTheirMatrix() {
    Path run = scratch.resolve("run");
    assertThatThrownBy(() -> ReportSite.of(run).withFaults(run))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("no matrix of injected faults");
  }

  @Test
  void everyPagePassesTheAudit() throws Exception {
    assertThat(SiteAudit.faults(folder, scratch)).isEmpty();
  }

  @Test
  void theAuditFindsWhatItLooksFor(@TempDir Path site) throws Exception {
    String planted =
        """
        <a href=gone.html>a</a><a href=#nowhere>b</a><p style=width:900px>c</p>
        <p style=font-size:6px>d</p><img src=planted.png><p style=color:#222>e</p>
        <div class=scrolls><table><tr><td style=min-width:2000px><td>0.5, we lose</table></div>
        <div id=tally style=margin-top:900px>f</div><div class=formulas>$J1$</div>
        <style>body { background: #fff } p { background: #333 }</style>
        """;
    Files.writeString(
        site.resolve("index.html"), page("errata-to-the-paper.html").replace("</main>", planted));
    assertThat(String.join("\n", SiteAudit.faults(site, scratch)))
        .contains(
            "gone.html",
            "#nowhere",
            "px wide",
            "text of 6 px",
            "planted.png",
            "contrast of",
            "hides a loss",
            "#tally below",
            "not typeset",
            "is not dark");
  }

  @Test
  void eachCheckLinksToAPageOfItsOwnInAllure() throws IOException {
    String checks = page("index.html").replaceFirst("(?s).*<h2 id=\"checks\">", "");
    assertThat(ADDRESS.matcher(checks).results().map(match -> match.group(1)))
        .filteredOn(address -> address.startsWith("allure/index.html#testresult/"))
        .hasSize(3)
        .doesNotHaveDuplicates();
  }

  @Test
  void aRecordedClaimLeadsToItsOwnCheckAndAFailedOneToNoVerdict() throws Exception {
    assertThat(Chromium.open(allurePageAfter("<b>L7</b>"), scratch).text())
        .contains("L7 is judged", "L7: corrected");
    assertThat(Chromium.open(allurePageAfter("<b>L4</b>"), scratch).text())
        .contains("It fails")
        .doesNotContain("confirmed", "unresolved");
    assertThat(History.read(folder).runs().get(0).checks()).hasSize(3);
  }

  @Test
  void theSummaryAndAllureShowTheEarlierRun() throws Exception {
    assertThat(page("index.html")).containsSubsequence("History", "1970-01-03", "1970-01-02");
    String address = allurePageAfter("<b>L1</b>") + "/history";
    assertThat(Chromium.open(address, scratch).text()).contains("Success rate 50% (1 of 2) broken");
  }

  @Test
  void allureIsOneFileWithoutAnalytics() throws IOException {
    assertThat(addresses("allure/index.html")).isEmpty();
    assertThat(page("allure/index.html").contains("googletagmanager")).as("analytics").isFalse();
  }

  @Test
  void allureShowsAllThatACheckRecordedWithoutARequest() throws Exception {
    Chromium.Visit visit = Chromium.open(allurePageAfter("<b>L1</b>"), scratch);
    String content = visit.dom().replaceAll("(?s)<script.*?</script>|\"data:[^\"]*\"", "");
    assertThat(content)
        .contains("Dimers are exact", "twenty-four", "Sample curve", "L1: confirmed", "1s 234ms")
        .containsSubsequence("-17.9999", "-18", "closed form", "0.001", "J⊥ is small")
        .doesNotContain("id=\"injected\"", "Unknown");
    assertThat(visit.blocked()).isEmpty();
  }

  /** The planted picture is the only request, which also shows that a request would be noticed. */
  @Test
  void allureAsksForNothingAndWouldBeStoppedIfItDid() throws Exception {
    Path copy = Files.createTempDirectory(scratch, "planted").resolve("index.html");
    Files.writeString(
        copy, page("allure/index.html").replace("</body>", "<img src=\"planted.png\"></body>"));
    Chromium.Visit visit = Chromium.open(copy.toUri().toString(), scratch);
    assertThat(visit.dom().contains("Closed forms")).as("the group is shown").isTrue();
    assertThat(visit.blocked()).singleElement().asString().contains("planted.png");
  }

  /** The first link into Allure from the summary's text that starts with {@code start}. */
  private static String allurePageAfter(String start) throws IOException {
    String summary = page("index.html");
    Matcher link = Pattern.compile("allure/\\w+\\.html#testresult/\\w+").matcher(summary);
    assertThat(link.find(summary.indexOf(start))).isTrue();
    return folder.toUri() + link.group();
  }

  private static List<String> addresses(String name) throws IOException {
    return ADDRESS.matcher(page(name)).results().map(match -> match.group(1)).toList();
  }

  private static String page(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
