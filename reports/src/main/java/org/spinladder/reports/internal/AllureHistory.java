package org.spinladder.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Function;
import org.spinladder.reports.internal.History.PastCheck;
import org.spinladder.reports.internal.History.PastRun;

/**
 * Writes earlier runs in the format that Allure reads. Allure would carry these files from report
 * to report itself, but not when it writes a single page.
 */
record AllureHistory(History earlier) {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  /** What Allure knows a check by, from run to run. */
  static String idOf(String check) {
    return UUID.nameUUIDFromBytes(check.getBytes(UTF_8)).toString();
  }

  void writeTo(Path results) throws IOException {
    if (earlier.size() == 0) {
      return;
    }
    Path folder = Files.createDirectory(results.resolve("history"));
    Files.writeString(folder.resolve("history.json"), checks().toString());
    Files.writeString(
        folder.resolve("history-trend.json"), trend(AllureHistory::counts).toString());
    Files.writeString(
        folder.resolve("duration-trend.json"), trend(AllureHistory::duration).toString());
    int number = earlier.nextNumber();
    ObjectNode executor =
        JSON.objectNode()
            .put("name", "ladder report")
            .put("buildName", "run " + number)
            .put("buildOrder", number);
    Files.writeString(results.resolve("executor.json"), executor.toString());
  }

  private ObjectNode checks() {
    ObjectNode checks = JSON.objectNode();
    for (PastRun run : earlier.runs()) {
      run.checks().forEach((id, past) -> append(past, checks.withObjectProperty(idOf(id))));
    }
    return checks;
  }

  private static void append(PastCheck past, ObjectNode check) {
    String status = past.status().word();
    ObjectNode statistic = check.withObjectProperty("statistic");
    statistic.put(status, statistic.path(status).asInt() + 1);
    ObjectNode item = check.withArrayProperty("items").addObject();
    item.put("status", status);
    item.putObject("time")
        .put("start", past.start())
        .put("stop", past.stop())
        .put("duration", past.stop() - past.start());
  }

  private ArrayNode trend(Function<PastRun, ObjectNode> data) {
    ArrayNode trend = JSON.arrayNode();
    earlier
        .runs()
        .forEach(
            run -> trend.addObject().put("buildOrder", run.number()).set("data", data.apply(run)));
    return trend;
  }

  private static ObjectNode counts(PastRun run) {
    ObjectNode counts = JSON.objectNode();
    for (Status status : Status.values()) {
      counts.put(status.word(), run.count(status));
    }
    return counts;
  }

  private static ObjectNode duration(PastRun run) {
    long stop = run.checks().values().stream().mapToLong(PastCheck::stop).max().orElse(run.start());
    return JSON.objectNode().put("duration", stop - run.start());
  }
}
