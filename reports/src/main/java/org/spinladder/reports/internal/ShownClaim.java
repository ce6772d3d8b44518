package org.spinladder.reports.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.spinladder.reports.Verdict;

/**
 * One of the paper's claims as a report gives it.
 *
 * @param verdict none if its check failed
 */
record ShownClaim(
    String id, String statement, Optional<Verdict> verdict, String finding, Origin origin) {
  private static final String NO_VERDICT = "Its check failed, so there is no verdict.";

  /** The claims of a run by id, with those of the recorded run in place of the skipped ones. */
  static List<ShownClaim> of(RunResult run, RunResult recorded) {
    List<ShownClaim> claims = new ArrayList<>();
    run.checks().forEach(check -> claims.addAll(of(check, Origin.of(check))));
    for (CheckResult check : recorded.checks()) {
      claims.removeIf(claim -> check.findings().claimIds().contains(claim.id()));
      claims.addAll(of(check, Origin.recorded(check, recorded)));
    }
    claims.sort(Comparator.comparing(ShownClaim::id, NaturalOrder.TEXT));
    return claims;
  }

  private static List<ShownClaim> of(CheckResult check, Origin origin) {
    List<ShownClaim> claims = new ArrayList<>();
    for (Findings.Claim c : check.findings().claims()) {
      claims.add(
          new ShownClaim(c.id(), c.statement(), Optional.of(c.verdict()), c.finding(), origin));
    }
    for (Findings.Unjudged c : check.findings().unjudged()) {
      claims.add(new ShownClaim(c.id(), c.statement(), Optional.empty(), NO_VERDICT, origin));
    }
    return claims;
  }

  /** A numerical claim, and not one of algebra. */
  boolean isLandmark() {
    return id.startsWith("L");
  }
}
