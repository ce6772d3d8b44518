package org.spinladder.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spinladder.validation.Outcome;
import org.spinladder.validation.Tier;
import org.spinladder.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder validate}: runs the checks and writes their reports. */
@Command(
    name = "validate",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Checks the engines against each other and outside values, and writes a report.",
    footerHeading = "%nExamples:%n",
    footer = {"  ladder validate", "  ladder validate --tier full --seed 7 --out report"})
final class ValidateCommand implements Callable<Integer> {
  @Option(
      names = "--tier",
      paramLabel = "tier",
      order = 1,
      description = "quick (default), full or paper.")
  Tier tier = Tier.QUICK;

  @Option(
      names = "--only",
      paramLabel = "text",
      order = 2,
      description = "Only the classes of checks with this text in their name.")
  String only = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 3,
      description =
          "Where index.html and allure/index.html go (default ladder-results/validation).")
  @Nullable Path out;

  @Mixin RunOptions run;

  @Override
  public Integer call() {
    Validation validation = Validation.of(tier).only(only).seed(run.seed).threads(run.threads());
    Path folder = OutputDirectory.place(out, "validation");
    Outcome outcome = run.watching(progress -> validation.progress(progress).run(folder));
    return run.print(new Verdict(tier, outcome));
  }

  /** The verdict, the failures, and the page to open. */
  record Verdict(Tier tier, Outcome outcome) implements Printout {
    @Override
    public String text() {
      return "%s: %s passed, %s failed, %s skipped in the %s tier.\n"
              .formatted(word(), outcome.passed(), outcome.failed(), outcome.skipped(), tier)
          + outcome.failures().stream()
              .map(claim -> "  failed: " + claim + "\n")
              .collect(Collectors.joining())
          + ("Report: " + outcome.summary());
    }

    @Override
    public Json json() {
      return new Json()
          .with("passed", outcome.passed())
          .with("failed", outcome.failed())
          .with("skipped", outcome.skipped())
          .with("tier", tier)
          .with("failures", outcome.failures())
          .with("report", outcome.summary());
    }

    @Override
    public boolean succeeded() {
      return outcome.succeeded();
    }

    private String word() {
      return succeeded() ? "PASSED" : outcome.failed() > 0 ? "FAILED" : "NOTHING CHECKED";
    }
  }
}
