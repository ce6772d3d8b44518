package org.spinladder.runner;

import static org.spinladder.model.SpinOperator.MINUS;
import static org.spinladder.model.SpinOperator.PLUS;
import static org.spinladder.model.SpinOperator.Z;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spinladder.model.GroundState;
import org.spinladder.model.OperatorString;
import org.spinladder.model.SpinState;
import org.spinladder.model.internal.StructureFactors;

/**
 * The observables of one state, under the names that {@code ladder energy --observables} gives
 * them.
 *
 * @param totalSpin S; a quasi-spin chain has none
 * @param origin the rung, counted from 1, from which correlations are taken
 * @param byRung values for rungs 1, 2, …; a bond or a cut belongs to the rung before it
 * @param byWaveNumber values for q = 2πk/N, from k = 0
 */
public record Observables(
    OptionalDouble totalSpin,
    int origin,
    Map<String, double[]> byRung,
    Map<String, double[]> byWaveNumber) {
  /**
   * Measures a state of a ladder, or of a chain with a spin for each of so many rungs.
   *
   * @param steps hears which of a ladder's costly measurements is under way
   */
  static Observables of(SpinState state, int rungs, Consumer<String> steps) {
    int origin = (rungs - 1) / 2;
    return state instanceof GroundState ladder
        ? ofLadder(ladder, rungs, origin, steps)
        : ofChain(state, rungs, origin);
  }

  private static Observables ofLadder(
      GroundState state, int rungs, int origin, Consumer<String> steps) {
    steps.accept("1 of 3, profiles and spin correlations");
    double[] spins = state.spinCorrelations(2 * origin);
    double[] legBonds = state.legBonds();
    Map<String, double[]> byRung = new LinkedHashMap<>();
    byRung.put("localSz", state.localSz());
    byRung.put("rungBond", state.rungBonds());
    byRung.put("legBond", legBonds);
    byRung.put("spinSameLeg", IntStream.range(0, rungs).mapToDouble(j -> spins[2 * j]).toArray());
    byRung.put(
        "spinOtherLeg", IntStream.range(0, rungs).mapToDouble(j -> spins[2 * j + 1]).toArray());
    steps.accept("2 of 3, dimers and entropies");
    byRung.put("dimer", legBonds.length == 0 ? legBonds : state.dimerCorrelations(origin));
    byRung.put("entropy", state.entanglementEntropy());
    steps.accept("3 of 3, structure factors");
    StructureFactors factors = StructureFactors.of(state);
    Map<String, double[]> byWaveNumber = new LinkedHashMap<>();
    byWaveNumber.put("structureFactorEven", factors.even());
    byWaveNumber.put("structureFactorOdd", factors.odd());
    return new Observables(
        OptionalDouble.of(StructureFactors.totalSpin(factors.even())),
        origin + 1,
        byRung,
        byWaveNumber);
  }

  /** Quasi-spin operators are not rotated back, so they go by their own names. */
  private static Observables ofChain(SpinState state, int spins, int origin) {
    Map<String, double[]> byRung = new LinkedHashMap<>();
    byRung.put("tz", measure(state, spins, j -> OperatorString.of(1, Z.on(j))));
    byRung.put("tzTz", measure(state, spins, j -> OperatorString.of(1, Z.on(origin), Z.on(j))));
    byRung.put(
        "tPlusTMinus",
        measure(state, spins, j -> OperatorString.of(1, PLUS.on(origin), MINUS.on(j))));
    byRung.put("entropy", state.entanglementEntropy());
    return new Observables(OptionalDouble.empty(), origin + 1, byRung, Map.of());
  }

  private static double[] measure(SpinState state, int spins, IntFunction<OperatorString> at) {
    return state.expectations(IntStream.range(0, spins).mapToObj(at).toList());
  }
}
