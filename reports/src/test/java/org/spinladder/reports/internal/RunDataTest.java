package org.spinladder.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spinladder.reports.internal.SampleRun.bare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.RefusedException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

class RunDataTest {
  private static final String AWKWARD = "=cmd() \"a\", <b> & \u0001\uFFFF\uD800 ]]>";

  @TempDir Path folder;

  @Test
  void aStoredRunIsReadBackWhole() throws IOException {
    RunResult run = SampleRun.of(SampleRun.rich(), bare("It fails", Status.FAILED));
    assertThat(RunData.read(SampleRun.stored(run, folder))).isEqualTo(run);
    assertThat(RunData.read(folder.resolve("data/run.json"))).isEqualTo(run);
  }

  @Test
  void aFileOfTheFirstReleaseOpensAndLosesTheVerdictOfItsFailedCheck() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("run.json"),
            """
            {"format":"spin-ladder run, format 1","facts":{},"checks":[{
             "check":{"id":"i","group":"g","claim":"c","method":"m"},"status":"FAILED",
             "message":"","trace":"","timing":{"start":0,"stop":1,"thread":"main"},
             "findings":{"parameters":{},
              "comparisons":[{"what":"E","actual":"1","expected":"2","source":"","tolerance":"",
               "reason":"","deviation":"","share":0.0,"holds":false}],
              "claims":[{"id":"A1","statement":"s","verdict":"CONFIRMED","finding":"It holds."}],
              "exhibits":[{"page":"Errata to the paper","section":{"title":"A1","blocks":[
               {"@type":"Paragraph","text":"Verdict: confirmed. It holds."}]}}]}}]}
            """);
    Findings findings = RunData.read(file).checks().get(0).findings();
    assertThat(findings.comparisons()).extracting(Comparison::what).containsExactly("E");
    assertThat(findings.claims()).isEmpty();
    assertThat(findings.unjudged()).containsExactly(new Findings.Unjudged("A1", "s"));
    assertThat(findings.exhibits().get(0).section().blocks()).isEmpty();
  }

  @Test
  void theTablesHoldEveryCheckValueAndClaimAsText() throws IOException {
    SampleRun.stored(SampleRun.of(SampleRun.rich(), bare(AWKWARD, Status.SKIPPED)), folder);
    assertThat(text("checks.csv"))
        .contains(
            "Closed forms,Dimers are exact,passed,0.001,", "Closed forms,\"'=cmd() \"\"a\"\",");
    assertThat(text("values.csv")).contains("yes,-17.9999,-18,1e-4,0.001,J⊥ is small,closed form");
    assertThat(text("claims.csv")).contains("L1,confirmed,There are plateaux,three of them");
  }

  @Test
  void theJunitXmlParsesAndCountsEachOutcome() throws Exception {
    SampleRun.stored(
        SampleRun.of(
            bare("a", Status.PASSED),
            bare(AWKWARD, Status.FAILED),
            bare("c", Status.BROKEN),
            bare("d", Status.SKIPPED),
            bare("e", Status.SKIPPED)),
        folder);
    Element suites =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("data/junit.xml").toFile())
            .getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors").map(suites::getAttribute))
        .containsExactly("5", "1", "1");
    // All that the schema of Jenkins' xUnit plugin allows on the root.
    NamedNodeMap root = suites.getAttributes();
    assertThat(IntStream.range(0, root.getLength()).mapToObj(i -> root.item(i).getNodeName()))
        .isSubsetOf("name", "time", "tests", "failures", "errors");
    assertThat(((Element) suites.getElementsByTagName("testsuite").item(0)).getAttribute("skipped"))
        .isEqualTo("2");
    assertThat(
            Stream.of("testcase", "failure", "error", "skipped")
                .map(tag -> suites.getElementsByTagName(tag).getLength()))
        .containsExactly(5, 1, 1, 2);
    assertThat(
            ((Element) suites.getElementsByTagName("failure").item(0).getParentNode())
                .getAttribute("name"))
        .startsWith("=cmd() \"a\", <b> &");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                                                   | is no run
      [1]                                                                  | is no run
      {"format":"spin-ladder history, format 1"}                           | is no run
      {"format":"spin-ladder run, format 2"}                               | is in format 2
      {"format":"spin-ladder run, format 1","facts":{},"chec               | is damaged
      {"format":"spin-ladder run, format 1","facts":{}}                    | is damaged
      {"format":"spin-ladder run, format 1","facts":null,"checks":[]}      | is damaged
      {"format":"spin-ladder run, format 1","facts":{},"checks":[null]}    | is damaged
      {"format":"spin-ladder run, format 1","facts":{},"checks":[{}]}      | is damaged
      """)
  void refusesWhatItCannotRead(String json, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("run.json"), json);
    assertThatThrownBy(() -> RunData.read(file))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(cause);
  }

  private String text(String name) throws IOException {
    return Files.readString(folder.resolve("data").resolve(name));
  }
}
