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
 * @param words further texts by name, such as a verdict
 */
public record Result(
    double energy,
    double error,
    boolean converged,
    boolean finished,
    double seconds,
    Map<String, List<Double>> values,
    Map<String, String> words)
    implements Energy {
  /** Copies the maps. */
  public Result {
    values = Map.copyOf(values);
    words = Map.copyOf(words);
  }

  /** A result without words. */
  public Result(
      double energy,
      double error,
      boolean converged,
      boolean finished,
      double seconds,
      Map<String, List<Double>> values) {
    this(energy, error, converged, finished, seconds, values, Map.of());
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
    return new Result(energy, error, asConverged, finished, seconds, values, words);
  }

  /** This result at another cost. */
  public Result costing(double time) {
    return new Result(energy, error, converged, finished, time, values, words);
  }
}
