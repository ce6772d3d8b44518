package org.spinladder.validation.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spinladder.reports.internal.CheckResult;
import org.spinladder.reports.internal.RunResult;

/**
 * A run on disk, so that it can be published even after its process has died. It has one line of
 * JSON for the facts and then one for each event; the last line about a check holds.
 */
public final class Journal {
  static final ObjectMapper JSON = new ObjectMapper();

  /** With no result, the check is struck out. */
  record Entry(String id, @Nullable CheckResult result) {}

  private final Path folder;
  private final Path file;

  /** The journal in this folder. */
  public Journal(Path folder) {
    this.folder = folder;
    this.file = folder.resolve("journal.jsonl");
  }

  /** The run as far as it got. */
  public RunResult read() throws IOException {
    // What follows the last line break was cut off, or is empty.
    String[] lines = new String(Files.readAllBytes(file), UTF_8).split("\n", -1);
    Map<String, CheckResult> results = new HashMap<>();
    for (int i = 1; i < lines.length - 1; i++) {
      Entry entry = JSON.readValue(lines[i], Entry.class);
      results.compute(entry.id(), (id, earlier) -> entry.result());
    }
    List<CheckResult> checks = new ArrayList<>(results.values());
    Map<String, String> facts =
        JSON.readValue(lines[0], new TypeReference<LinkedHashMap<String, String>>() {});
    long first = checks.stream().mapToLong(check -> check.timing().start()).min().orElse(0);
    long last = checks.stream().mapToLong(check -> check.timing().stop()).max().orElse(0);
    facts.put("Duration", Duration.ofMillis(last - first).toSeconds() + " s");
    return new RunResult(facts, checks);
  }

  boolean exists() {
    return Files.exists(file);
  }

  void delete() throws IOException {
    Files.deleteIfExists(file);
  }

  /** Starts the journal, unless an earlier part of the same run has. */
  void begin(Map<String, String> facts) {
    try {
      if (!exists()) {
        Files.createDirectories(folder);
        Files.writeString(file, json(facts) + "\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  synchronized void put(String id, @Nullable CheckResult result) {
    try {
      Files.write(file, (json(new Entry(id, result)) + "\n").getBytes(UTF_8), APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String json(Object value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
