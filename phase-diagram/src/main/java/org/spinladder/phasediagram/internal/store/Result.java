package org.spinladder.phasediagram.internal.store;

import java.util.List;
import java.util.Map;
import org.spinladder.model.Energy;

/**
 * What is kept of a solve.
 *
 * @param finished false for the best so far of a solve that was stopped
 * @param seconds what it has cost
 * @param values further numbers by name, such as a profile
 */
public record Result(
    double energy,
    double error,
    boolean converged,
    boolean finished,
    double seconds,
    Map<String, List<Double>> values)
    implements Energy {
  /** Copies the map. */
  public Result {
    values = Map.copyOf(values);
  }

  /** The finished result of an engine. */
  public static Result of(Energy found, double seconds, Map<String, List<Double>> values) {
    return new Result(found.energy(), found.error(), found.converged(), true, seconds, values);
  }

  /** The numbers of a name; none if there are none. */
  public List<Double> numbers(String name) {
    return values.getOrDefault(name, List.of());
  }

  Result marked(boolean asConverged) {
    return new Result(energy, error, asConverged, finished, seconds, values);
  }
}
