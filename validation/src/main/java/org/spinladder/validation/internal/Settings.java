package org.spinladder.validation.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.spinladder.model.RefusedException;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;

/** A run's settings as JUnit configuration parameters, which Maven gives as system properties. */
public final class Settings {
  /** The folder of the report, in which long checks keep their finished work. */
  public static final String OUT = "spinladder.out";

  static final String JOURNAL = "spinladder.journal";
  static final String ONLY = "spinladder.only";
  private static final String TIER = "spinladder.tier";
  private static final String SEED = "spinladder.seed";
  private static final String THREADS = "spinladder.threads";

  /** jqwik shows its hooks no configuration parameters, but runs them on the launcher's thread. */
  static final ThreadLocal<Run> LAUNCHED = ThreadLocal.withInitial(Settings::ofSystemProperties);

  private Settings() {}

  /** Seed 1, and a thread for each processor. */
  public static Run defaults(Tier tier) {
    return new Run(tier, 1, Runtime.getRuntime().availableProcessors());
  }

  /** The run that these configuration parameters describe. */
  public static Run read(Function<String, Optional<String>> parameters) {
    Run defaults = defaults(parameters.apply(TIER).map(Tier::parse).orElse(Tier.QUICK));
    try {
      return new Run(
          defaults.tier(),
          parameters.apply(SEED).map(Long::parseLong).orElse(defaults.seed()),
          parameters.apply(THREADS).map(Integer::parseInt).orElse(defaults.threads()));
    } catch (NumberFormatException e) {
      throw new RefusedException(SEED + " and " + THREADS + " must be whole numbers.");
    }
  }

  /** The run that this thread has launched. */
  public static Run ofThisThread() {
    return LAUNCHED.get();
  }

  /** All the parameters of a run that is recorded in {@code journal}. */
  public static Map<String, String> parameters(Run run, String only, Path journal)
      throws IOException {
    Properties fixed = new Properties();
    try (InputStream in = Settings.class.getResourceAsStream("launcher.properties")) {
      fixed.load(Objects.requireNonNull(in));
    }
    Map<String, String> all = new HashMap<>();
    fixed.stringPropertyNames().forEach(name -> all.put(name, fixed.getProperty(name)));
    all.put(TIER, run.tier().toString());
    all.put(SEED, Long.toString(run.seed()));
    all.put(THREADS, Integer.toString(run.threads()));
    all.put(ONLY, only);
    all.put(JOURNAL, journal.toString());
    all.put("jqwik.database", journal.resolve("jqwik-database").toString());
    return all;
  }

  static Run ofSystemProperties() {
    return read(name -> Optional.ofNullable(System.getProperty(name)));
  }
}
