package org.spinladder.reports;

import java.util.LinkedHashMap;
import java.util.Map;
import org.spinladder.reports.internal.RunResult;

/** Which code ran on which machine. Nothing here names a user, a host or a path. */
public final class Provenance {
  private Provenance() {}

  /**
   * {@code Version}, {@code Commit}, {@code Machine}, {@code System} and {@code Java}, in order.
   */
  public static Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Version", Build.version());
    facts.put(RunResult.COMMIT, Build.commit());
    facts.put("Machine", Hardware.description());
    facts.put("System", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    facts.put("Java", Runtime.version().toString());
    return facts;
  }
}
