package org.spinladder.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Publishes one run with Allure's real generator, and reads the pages as a browser would. */
class ReportTest {
  private static final Pattern ADDRESS = Pattern.compile("(?:src|href)=\"(?!data:|#)([^\"]*)\"");
  private static final Pattern EMBEDDED_CHECK =
      Pattern.compile("'data/test-cases/(\\w+)\\.json','([^']*)'");

  @TempDir static Path scratch;
  private static Path folder;

  @BeforeAll
  static void publish() {
    folder = scratch.resolve("a report");
    RunResult run = SampleRun.of(SampleRun.rich(), SampleRun.bare("It fails", Status.FAILED));
    Report.publish(run, ReportDirectory.cleared(folder));
  }

  @Test
  void theVerdictComesFirstThenFailuresClaimsFiguresAndChecks() throws IOException {
    assertThat(page("index.html"))
        .containsSubsequence(
            "<h1>Failed: 1 of 2 checks",
            "<h2>What failed",
            "There are plateaux",
            "<svg",
            "<h2 id=\"checks\">",
            "-17.9999, expected -18 within 0.001 (closed form). Tolerance: J⊥ is small.")
        .doesNotContain(SampleRun.MARKUP, "Aside");
  }

  @Test
  void theSummaryLinksOnlyToFilesBesideIt() throws IOException {
    assertThat(addresses("index.html"))
        .containsExactly(
            "errata.html",
            "allure/index.html",
            "figures/sample-curve.svg",
            "figures/sample-curve.csv")
        .allSatisfy(address -> assertThat(folder.resolve(address)).isNotEmptyFile());
  }

  @Test
  void aLinkedPageSortsItsSectionsAndLeadsBack() throws IOException {
    assertThat(page("errata.html")).containsSubsequence("A2", "second", "A10", "tenth");
    assertThat(addresses("errata.html")).containsExactly("index.html");
  }

  @Test
  void allureIsOneFileWithoutAnalytics() throws IOException {
    assertThat(addresses("allure/index.html")).isEmpty();
    assertThat(page("allure/index.html").contains("googletagmanager")).as("analytics").isFalse();
  }

  @Test
  void allureShowsAllThatACheckRecordedWithoutARequest() throws Exception {
    Chromium.Visit visit =
        Chromium.open(
            folder.resolve("allure/index.html").toUri() + "#testresult/" + idOfTheRichCheck(),
            scratch);
    String content = visit.dom().replaceAll("(?s)<script.*?</script>|\"data:[^\"]*\"", "");
    assertThat(content)
        .contains("Dimers are exact", "twenty-four", "Sample curve", "L1: confirmed")
        .containsSubsequence("-17.9999", "-18", "closed form", "0.001", "J⊥ is small")
        .doesNotContain("id=\"injected\"");
    assertThat(visit.blocked()).isEmpty();
  }

  /** The planted picture is the only request, which also shows that a request would be noticed. */
  @ParameterizedTest
  @ValueSource(strings = {"index.html", "allure/index.html"})
  void aPageAsksForNothingAndWouldBeStoppedIfItDid(String name) throws Exception {
    Path copy = Files.createTempDirectory(scratch, "planted").resolve("index.html");
    Files.writeString(copy, page(name).replace("</body>", "<img src=\"planted.png\"></body>"));
    Chromium.Visit visit = Chromium.open(copy.toUri().toString(), scratch);
    assertThat(visit.dom().contains("Closed forms")).as("the group is shown").isTrue();
    assertThat(visit.blocked()).singleElement().asString().contains("planted.png");
  }

  private static String idOfTheRichCheck() throws IOException {
    return EMBEDDED_CHECK
        .matcher(page("allure/index.html"))
        .results()
        .filter(m -> new String(Base64.getDecoder().decode(m.group(2)), UTF_8).contains("Dimers"))
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static List<String> addresses(String name) throws IOException {
    return ADDRESS.matcher(page(name)).results().map(match -> match.group(1)).toList();
  }

  private static String page(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
