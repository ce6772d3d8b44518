package org.spinladder.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.spinladder.benchmarks.Reading.Status;

/**
 * One problem on which codes race.
 *
 * @param group the table that it belongs to
 * @param subject its title
 * @param name what the peers' scripts call it
 * @param problem as the solver protocol states it
 * @param goal the energy to get below
 * @param reference the best energy known
 * @param peers who races against us
 */
record Contest(
    String group,
    String subject,
    String name,
    Map<String, Object> problem,
    double goal,
    double reference,
    List<Peer> peers) {
  /** A run that ended above the goal has failed, and one far below has solved another problem. */
  Reading judged(Reading reading) {
    if (reading.status() == Status.DONE) {
      List<Map<String, Double>> steps = reading.steps();
      double energy =
          steps.isEmpty()
              ? Double.NaN
              : Objects.requireNonNull(steps.get(steps.size() - 1).get("energy"));
      if (!(energy < goal && energy > reference - 3 * (goal - reference))) {
        return Reading.without(
            Status.FAILED, "it ended at " + energy + ", and the goal is " + goal);
      }
    }
    return reading.with(Map.of("goal", goal, "reference", reference));
  }
}
