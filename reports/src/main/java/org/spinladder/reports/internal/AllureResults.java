package org.spinladder.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.model.Attachment;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.Stage;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.model.TestResult;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Block;

/** Writes a run in the format that Allure reads. */
final class AllureResults {
  /** The worst comparisons become steps; the attached table has them all. */
  private static final int MOST_STEPS = 12;

  private final Path folder;
  private final FileSystemResultsWriter writer;

  AllureResults(Path folder) {
    this.folder = folder;
    this.writer = new FileSystemResultsWriter(folder);
  }

  void write(RunResult run) throws IOException {
    run.checks().forEach(result -> writer.write(test(result)));
    Properties facts = new Properties();
    facts.putAll(run.facts());
    try (OutputStream out = Files.newOutputStream(folder.resolve("environment.properties"))) {
      facts.store(out, null);
    }
  }

  private TestResult test(CheckResult result) {
    CheckResult.Check check = result.check();
    Findings findings = result.findings();
    TestResult test =
        new TestResult()
            .setUuid(UUID.randomUUID().toString())
            .setHistoryId(AllureHistory.idOf(check.id()))
            .setName(check.claim())
            .setFullName(check.method())
            .setStatus(status(result.status()))
            .setStage(Stage.FINISHED)
            .setStart(result.timing().start())
            .setStop(result.timing().stop())
            .setLabels(
                List.of(
                    new Label().setName("suite").setValue(check.group()),
                    new Label().setName("host").setValue("threads"),
                    new Label().setName("thread").setValue(result.timing().thread())))
            .setSteps(
                findings.comparisons().stream()
                    .limit(MOST_STEPS)
                    .map(c -> step(c, result.timing().start()))
                    .toList())
            .setAttachments(attachments(findings));
    findings
        .parameters()
        .forEach((name, value) -> test.getParameters().add(parameter(name, value)));
    if (!result.message().isEmpty()) {
      test.setStatusDetails(
          new StatusDetails().setMessage(result.message()).setTrace(result.trace()));
    }
    return test;
  }

  /** Steps stand in the order of their deviations, so only their lengths are shown. */
  private static StepResult step(Comparison comparison, long start) {
    List<Parameter> values =
        List.of(
            parameter("actual", comparison.actual()),
            parameter("expected", comparison.expected()),
            parameter("source", comparison.source()),
            parameter("deviation", comparison.deviation()),
            parameter("tolerance", comparison.tolerance()),
            parameter("reason for the tolerance", comparison.reason()));
    return new StepResult()
        .setName(comparison.what())
        .setStatus(status(comparison.holds() ? Status.PASSED : Status.FAILED))
        .setStage(Stage.FINISHED)
        .setStart(start)
        .setStop(start + comparison.milliseconds())
        .setParameters(values.stream().filter(value -> !value.getValue().isEmpty()).toList());
  }

  private List<Attachment> attachments(Findings findings) {
    List<Attachment> all = new ArrayList<>();
    for (Findings.Claim claim : findings.claims()) {
      if (claim.verdict() != Verdict.SKIPPED) {
        String text = MathText.plain(claim.statement() + "\n\n" + claim.finding());
        all.add(attach(claim.id() + ": " + claim.verdict(), "text/plain", ".txt", text));
      }
    }
    for (Findings.Exhibit exhibit : findings.exhibits()) {
      boolean math = exhibit.page().equals(Findings.Exhibit.ERRATA);
      for (Block block : exhibit.section().blocks()) {
        if (block instanceof Block.Drawn drawn) {
          all.add(attach(drawn.data().title(), "image/svg+xml", ".svg", drawn.svg()));
          all.add(attach("Data of the figure", drawn.data()));
        } else if (block instanceof Block.Tabulated tabulated) {
          Table table = math ? MathText.plain(tabulated.table()) : tabulated.table();
          all.add(attach(table.title(), table));
        } else if (block instanceof Block.Formula formula) {
          UnaryOperator<String> plain = math ? MathText::plain : UnaryOperator.identity();
          all.add(
              attach(
                  plain.apply(formula.label()), "text/plain", ".txt", plain.apply(formula.text())));
        }
      }
    }
    List<Comparison> comparisons = findings.comparisons();
    if (comparisons.size() > MOST_STEPS) {
      all.add(
          attach(
              "All " + comparisons.size() + " values, the worst first",
              Comparison.table(comparisons)));
    }
    return all;
  }

  private Attachment attach(String name, Table table) {
    return attach(name, "text/csv", ".csv", table.csv());
  }

  private Attachment attach(String name, String type, String extension, String content) {
    String source = UUID.randomUUID() + "-attachment" + extension;
    writer.write(source, new ByteArrayInputStream(content.getBytes(UTF_8)));
    return new Attachment().setName(name).setType(type).setSource(source);
  }

  private static Parameter parameter(String name, String value) {
    return new Parameter().setName(name).setValue(value);
  }

  private static io.qameta.allure.model.Status status(Status status) {
    return io.qameta.allure.model.Status.valueOf(status.name());
  }
}
