package org.spinladder.reports.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.spinladder.model.RefusedException;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.internal.Findings.Claim;

/** An earlier run of the costly landmarks, from which a report shows what its own run left out. */
public final class RecordedRun {
  private static final String FILE = "landmarks.json";

  private RecordedRun() {}

  /** The build's copy of {@code docs/landmarks.json}; without that file, a run of no checks. */
  public static RunResult shipped() {
    try (InputStream in = RecordedRun.class.getResourceAsStream(FILE)) {
      return in == null ? RunResult.NONE : RunData.read("docs/" + FILE, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The run in a folder, or in a {@code run.json}, which must have judged a claim. */
  public static RunResult read(Path place) {
    RunResult run = RunData.read(place);
    if (run.claims().stream().allMatch(claim -> claim.verdict() == Verdict.SKIPPED)) {
      throw new RefusedException("The run in " + place + " has no verdict on any of the claims.");
    }
    return run;
  }

  /** The part of the recorded run on the claims that {@code run} skipped, or did not select. */
  public static RunResult missingFrom(RunResult run, RunResult recorded) {
    return run.facts().containsKey(RunResult.SOLVER)
        ? RunResult.NONE
        : standIns(run, recorded, check -> true);
  }

  /** The part of the recorded run on the claims that {@code run} skipped. */
  static RunResult skippedBy(RunResult run, RunResult recorded) {
    return standIns(
        run, recorded, check -> run.skipped().stream().anyMatch(own -> correspond(own, check)));
  }

  /** Whether two checks, which may be of different commits, do the same work. */
  static boolean correspond(CheckResult one, CheckResult other) {
    return sameCheck(one, other)
        || one.findings().claimIds().stream().anyMatch(other.findings().claimIds()::contains);
  }

  /** A recorded verdict never covers for a check that has failed in this run. */
  private static RunResult standIns(
      RunResult run, RunResult recorded, Predicate<CheckResult> wanted) {
    Set<String> tried =
        run.checks().stream()
            .filter(own -> own.status() != Status.SKIPPED)
            .flatMap(own -> own.findings().claimIds().stream())
            .collect(Collectors.toSet());
    List<CheckResult> checks =
        recorded.passed().stream()
            .filter(wanted)
            .filter(check -> run.failed().stream().noneMatch(own -> correspond(own, check)))
            .filter(check -> run.passed().stream().noneMatch(own -> sameCheck(own, check)))
            .map(check -> without(tried, check))
            .filter(RecordedRun::isOnAClaim)
            .toList();
    return new RunResult(recorded.facts(), checks);
  }

  private static boolean sameCheck(CheckResult one, CheckResult other) {
    return one.check().id().equals(other.check().id());
  }

  /** It judges a claim, or shows further evidence on one. */
  private static boolean isOnAClaim(CheckResult check) {
    return !check.findings().claims().isEmpty()
        || check.findings().exhibits().stream()
            .anyMatch(e -> ClaimList.idOf(e.section()).isPresent());
  }

  /** Leaves out those of its own claims that have been tried afresh, with their sections. */
  private static CheckResult without(Set<String> tried, CheckResult check) {
    Findings all = check.findings();
    List<String> ids = all.claimIds().stream().filter(tried::contains).toList();
    List<Claim> claims = all.claims().stream().filter(c -> !ids.contains(c.id())).toList();
    List<Findings.Exhibit> exhibits =
        all.exhibits().stream()
            .filter(e -> ClaimList.idOf(e.section()).filter(ids::contains).isEmpty())
            .toList();
    return new CheckResult(
        check.check(),
        check.status(),
        check.message(),
        check.trace(),
        check.timing(),
        new Findings(all.parameters(), all.comparisons(), claims, exhibits));
  }
}
