package org.spinladder.validation.internal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import org.spinladder.reports.internal.RunResult;
import org.spinladder.solver.Vmps;
import org.spinladder.validation.Run;

/** What a reader needs to repeat a run. */
final class RunFacts {
  private RunFacts() {}

  static Map<String, String> of(Run run, String only) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        RunResult.TIER,
        run.tier() + (only.isEmpty() ? "" : ", only the checks that match " + only));
    facts.put("Seed", Long.toString(run.seed()));
    facts.put("Threads", Integer.toString(run.threads()));
    facts.put("Dense algebra of VMPS", Vmps.backend());
    facts.put("Java", Runtime.version().toString());
    facts.put("System", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    facts.put("Started", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    return facts;
  }
}
