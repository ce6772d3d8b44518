package org.spinladder.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinladder.benchmarks.Reading.Status;

/** The JMH benchmarks, each at one size. JMH itself runs the other sizes. */
final class Kernels {
  private static final String STATES = "states=128";

  private Kernels() {}

  static Stream<Trial> trials() {
    return Stream.of(
        trial("effective-Hamiltonian product, m = 128", "SiteBenchmark.product", STATES),
        trial("Davidson iteration, m = 128", "SiteBenchmark.davidson", STATES),
        trial("bond expansion and truncation, m = 128", "SiteBenchmark.expanded", STATES),
        trial("environment update, m = 128", "SiteBenchmark.environment", STATES),
        trial("sweep, N = 24, m = 128", "SweepBenchmark", STATES),
        trial("ED product, open, N = 12", "MatrixVectorBenchmark", "block=open-12", "threads=1"),
        trial("symbolic expansion to order 4", "ExpansionBenchmark", "order=4"));
  }

  private static Trial trial(String subject, String benchmark, String... parameters) {
    return Trial.ours("kernels", subject, 1, () -> measure(benchmark, parameters));
  }

  private static Reading measure(String benchmark, String[] parameters) {
    try (Scratch scratch = new Scratch()) {
      Path result = scratch.file("result.json");
      Transcript transcript =
          Child.java(org.openjdk.jmh.Main.class)
              .with(benchmark, "-foe", true, "-rf", "json", "-rff", result)
              .with(Stream.of(parameters).flatMap(value -> Stream.of("-p", value)).toList())
              .run();
      return transcript.succeeded()
          ? reading(Transcript.JSON.readTree(result.toFile()).path(0), transcript)
          : Reading.without(Status.FAILED, transcript.failure());
    } catch (IOException e) {
      return Reading.without(Status.FAILED, "JMH left no result");
    }
  }

  private static Reading reading(JsonNode result, Transcript transcript) {
    List<Map<String, Double>> iterations = new ArrayList<>();
    for (JsonNode milliseconds : result.at("/primaryMetric/rawData/0")) {
      iterations.add(Map.of("seconds", milliseconds.asDouble() / 1e3));
    }
    return new Reading(Status.DONE, transcript.asReading().values(), iterations, "");
  }
}
