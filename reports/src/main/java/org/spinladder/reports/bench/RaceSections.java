package org.spinladder.reports.bench;

import static org.spinladder.reports.bench.Spread.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spinladder.reports.Table;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.page.Section;

/** The times in which each code gets to a given energy. */
final class RaceSections {
  static final String INFINITE = "infinite ground state";

  private static final String COLUMNS =
      "Times are in seconds: medians, with the least and the most in brackets. A ratio is the code's time over ours, so below 1 we lose. \">\" marks a lower bound, from a run that the time limit stopped.";

  private static final Clock TO_GOAL = new Clock("warm, to the goal", Entrant::toGoal);
  private static final Clock TO_STOP = new Clock("warm, to the stop", Entrant::toEnd);
  private static final Clock WARM = new Clock("warm", Entrant::toGoal);
  private static final Clock WHOLE = new Clock("whole process", Entrant::process);

  private record Clock(String title, Function<Entrant, Spread> time) {
    double seconds(Entrant entrant) {
      return time.apply(entrant).median();
    }

    boolean loses(Entrant ours, Entrant peer) {
      return seconds(peer) < seconds(ours) && !peer.bounded();
    }

    String loss(String workload, Entrant ours, Entrant peer) {
      return "%s is faster on %s (%s): %s s against our %s s."
          .formatted(peer.code(), workload, title, text(seconds(peer)), text(seconds(ours)));
    }
  }

  private RaceSections() {}

  static Optional<Section> vmps(BenchmarkResults results) {
    Map<String, List<Sample>> races = results.subjectsOf("vmps");
    if (races.isEmpty()) {
      return Optional.empty();
    }
    Section section =
        Section.titled("VMPS")
            .paragraph(
                "The goal is reached with the first sweep below it. The peers are stopped there from outside; ours does not know the goal, and stops when its own error estimate is small enough. "
                    + COLUMNS)
            .table(times("Time to the goal", races, TO_GOAL, TO_STOP, WHOLE));
    for (Map.Entry<String, List<Sample>> race : races.entrySet()) {
      section =
          section.figure(
              descent(race.getKey(), race.getValue()),
              "Each point is a sweep of the code's median run. The reference is an energy from ITensor.");
    }
    return Optional.of(withSetUps(section, results.measuredIn("vmps")));
  }

  static Optional<Section> exact(BenchmarkResults results) {
    Map<String, List<Sample>> races = results.subjectsOf("ed");
    if (races.isEmpty()) {
      return Optional.empty();
    }
    Section section =
        Section.titled("Exact diagonalization")
            .paragraph("The warm time includes the basis and the Hamiltonian. " + COLUMNS)
            .table(times("Time to the lowest level at N = 12", races, WARM, WHOLE));
    return Optional.of(withSetUps(section, results.measuredIn("ed")));
  }

  static Optional<Section> infinite(BenchmarkResults results) {
    Map<String, List<Sample>> races = results.subjectsOf(INFINITE);
    Section section =
        Section.titled("Infinite ground states")
            .paragraph(
                "The goal is an energy per rung within 1e-7 of the reference. TeNPy is given the pattern and is stopped there from outside; ours searches all patterns, and stops when its own error estimate is 1e-7. "
                    + COLUMNS)
            .table(times("Time to the goal", races, TO_GOAL, TO_STOP));
    return Optional.of(withSetUps(section, results.measuredIn(INFINITE)))
        .filter(any -> !races.isEmpty());
  }

  /** A sentence for each ratio that the tables mark as a loss. */
  static List<String> losses(BenchmarkResults results) {
    return Stream.of(
            losses(results.subjectsOf("vmps"), TO_GOAL, TO_STOP, WHOLE),
            losses(results.subjectsOf("ed"), WARM, WHOLE),
            losses(results.subjectsOf(INFINITE), TO_GOAL, TO_STOP))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> losses(Map<String, List<Sample>> races, Clock... clocks) {
    List<String> losses = new ArrayList<>();
    races.forEach(
        (workload, race) -> {
          for (Entrant peer : Entrant.in(race)) {
            for (Clock clock : clocks) {
              Entrant.oursIn(race)
                  .filter(ours -> clock.loses(ours, peer))
                  .ifPresent(ours -> losses.add(clock.loss(workload, ours, peer)));
            }
          }
        });
    return losses;
  }

  /** Each clock has a column of times and one of ratios. */
  private static Table times(String title, Map<String, List<Sample>> races, Clock... clocks) {
    List<String> header = new ArrayList<>(List.of("workload", "code", "runs"));
    for (Clock clock : clocks) {
      header.addAll(List.of(clock.title(), "ratio"));
    }
    header.add("warm CPU");
    List<List<String>> rows = new ArrayList<>();
    races.forEach(
        (workload, race) -> {
          for (Entrant entrant : Entrant.in(race)) {
            List<String> row =
                new ArrayList<>(List.of(workload, entrant.code(), "" + entrant.runs().size()));
            for (Clock clock : clocks) {
              row.add(entrant.marked(clock.time().apply(entrant)));
              row.add(ratio(entrant, Entrant.oursIn(race), clock));
            }
            row.add(entrant.marked(text(entrant.cpuToGoal().median())));
            rows.add(row);
          }
        });
    return new Table(title, header, rows);
  }

  private static String ratio(Entrant entrant, Optional<Entrant> ours, Clock clock) {
    if (entrant.ours() || ours.isEmpty()) {
      return "";
    }
    double ratio = clock.seconds(entrant) / clock.seconds(ours.get());
    return entrant.marked(text(ratio)) + (clock.loses(ours.get(), entrant) ? ", we lose" : "");
  }

  private static Figure descent(String workload, List<Sample> race) {
    Figure figure =
        Figure.of(
            "Workload " + workload + ": energy error against time",
            Axis.log("warm time (s)").column("seconds"),
            Axis.log("energy above the reference").column("energyAboveReference"));
    for (Entrant entrant : Entrant.in(race)) {
      Sample run = entrant.typical();
      double[] errors =
          Arrays.stream(run.series("energy")).map(e -> e - run.value("reference")).toArray();
      figure = figure.lineAndPoints(entrant.code(), run.series("seconds"), errors);
    }
    Spread span =
        Spread.of(
            Entrant.in(race).stream()
                .flatMapToDouble(entrant -> Arrays.stream(entrant.typical().series("seconds")))
                .toArray());
    double goal = race.get(0).value("goal") - race.get(0).value("reference");
    return figure.guide(
        "goal", new double[] {span.least(), span.most()}, new double[] {goal, goal});
  }

  private static Section withSetUps(Section section, List<Sample> samples) {
    List<List<String>> rows =
        samples.stream()
            .filter(sample -> !sample.note().isEmpty())
            .map(sample -> List.of(sample.subject(), sample.code(), sample.note()))
            .distinct()
            .toList();
    return rows.isEmpty()
        ? section
        : section.table(
            new Table("The peers' set-ups", List.of("workload", "code", "set-up"), rows));
  }
}
