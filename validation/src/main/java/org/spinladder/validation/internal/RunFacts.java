package org.spinladder.validation.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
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
    facts.put("BLAS", blas());
    facts.put("Started", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    return facts;
  }

  /** The library's name, and for OpenBLAS the version that its jar states. */
  private static String blas() {
    String name = Vmps.backend();
    String stated =
        "/META-INF/maven/org.bytedeco/" + name.toLowerCase(Locale.ROOT) + "/pom.properties";
    Properties jar = new Properties();
    try (InputStream in = Vmps.class.getResourceAsStream(stated)) {
      if (in != null) {
        jar.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // After the hyphen comes the version of the Java binding.
    return (name + " " + jar.getProperty("version", "").replaceFirst("-.*", "")).strip();
  }
}
