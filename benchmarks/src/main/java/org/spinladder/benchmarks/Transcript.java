package org.spinladder.benchmarks;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.spinladder.benchmarks.Reading.Status;

/**
 * What a {@link Child} printed, and how long it took.
 *
 * @param status its exit code, or {@link #STOPPED}
 * @param seconds from its start to its end
 * @param out its standard output
 * @param err its standard error
 * @param times what the shell's {@code times} printed after it; may be empty
 */
record Transcript(int status, double seconds, String out, String err, String times) {
  static final int STOPPED = -1;
  static final ObjectMapper JSON = new ObjectMapper();

  private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.,]+)s");
  private static final Pattern KERNEL = Pattern.compile("(?m)^Core: (\\w+)");

  boolean succeeded() {
    return status == 0;
  }

  /** Its exit code and its last words. */
  String failure() {
    List<String> words = err.lines().filter(line -> line.matches("\\S.*")).toList();
    return "exit code " + status + (words.isEmpty() ? "" : ": " + words.get(words.size() - 1));
  }

  /** The kernel that OpenBLAS named, under {@code OPENBLAS_VERBOSE=2}. */
  Optional<String> kernel() {
    return KERNEL.matcher(err).results().map(found -> found.group(1)).findFirst();
  }

  /** The wall time and, where it is known, the CPU time of the whole process. */
  Map<String, Double> processTimes() {
    List<MatchResult> all = TIME.matcher(times).results().toList();
    // The shell's own user and system times come first.
    return all.size() < 4
        ? Map.of("processSeconds", seconds)
        : Map.of(
            "processSeconds", seconds, "processCpuSeconds", parse(all.get(2)) + parse(all.get(3)));
  }

  /** The times of the whole process alone. */
  Reading asProcess() {
    return succeeded() ? Reading.of(processTimes()) : Reading.without(Status.FAILED, failure());
  }

  /** Each JSON line with {@code seconds} is a step; the others hold values and the note. */
  Reading asReading() {
    if (!succeeded() && status != STOPPED) {
      return Reading.without(Status.FAILED, failure());
    }
    Map<String, Double> values = new TreeMap<>();
    List<Map<String, Double>> steps = new ArrayList<>();
    String note = "";
    for (JsonNode line : out.lines().flatMap(line -> object(line).stream()).toList()) {
      if (line.has("seconds")) {
        steps.add(numbers(line));
      } else {
        values.putAll(numbers(line));
        note = line.path("note").asText(note);
      }
    }
    return new Reading(succeeded() ? Status.DONE : Status.STOPPED, values, steps, note);
  }

  private static Map<String, Double> numbers(JsonNode line) {
    Map<String, Double> numbers = new TreeMap<>();
    line.properties().stream()
        .filter(member -> member.getValue().isNumber())
        .forEach(member -> numbers.put(member.getKey(), member.getValue().doubleValue()));
    return numbers;
  }

  /** Libraries chatter, and a killed process may leave half a line. */
  private static Optional<JsonNode> object(String line) {
    try {
      return Optional.of(JSON.readTree(line)).filter(JsonNode::isObject);
    } catch (JsonProcessingException other) {
      return Optional.empty();
    }
  }

  private static double parse(MatchResult time) {
    return 60 * Double.parseDouble(time.group(1))
        + Double.parseDouble(time.group(2).replace(',', '.'));
  }
}
