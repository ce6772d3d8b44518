package org.spinladder.validation.internal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import org.spinladder.reports.Provenance;
import org.spinladder.reports.internal.RunResult;
import org.spinladder.solver.Vmps;
import org.spinladder.validation.Run;

/** What a reader needs to repeat a run. */
public final class RunFacts {
  private RunFacts() {}

  /** By name, in a map that takes more. */
  public static Map<String, String> of(Run run, String only) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        RunResult.TIER,
        run.tier() + (only.isEmpty() ? "" : ", only the checks that match " + only));
    facts.put(RunResult.SEED, Long.toString(run.seed()));
    facts.put("Threads", Integer.toString(run.threads()));
    facts.putAll(Provenance.facts());
    facts.put("BLAS", Vmps.backend());
    facts.put("Started", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    return facts;
  }
}
