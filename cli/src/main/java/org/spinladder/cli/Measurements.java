package org.spinladder.cli;

import static org.spinladder.model.SpinOperator.MINUS;
import static org.spinladder.model.SpinOperator.PLUS;
import static org.spinladder.model.SpinOperator.Z;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinladder.model.GroundState;
import org.spinladder.model.OperatorString;
import org.spinladder.model.Parity;
import org.spinladder.model.SpinState;

/**
 * The observables of one state.
 *
 * @param totalSpin S; a quasi-spin chain has none
 * @param origin the rung, counted from 1, from which correlations are taken
 * @param byRung values for rungs 1, 2, …; a bond or a cut belongs to the rung before it
 * @param byWaveNumber values for q = 2πk/N, from k = 0
 */
record Measurements(
    OptionalDouble totalSpin,
    int origin,
    Map<String, double[]> byRung,
    Map<String, double[]> byWaveNumber) {

  static Measurements ofLadder(GroundState state) {
    int rungs = state.ladder().rungs();
    int origin = middle(rungs);
    double[] spins = state.spinCorrelations(2 * origin);
    double[] legBonds = state.legBonds();
    Map<String, double[]> byRung = new LinkedHashMap<>();
    byRung.put("localSz", state.localSz());
    byRung.put("rungBond", state.rungBonds());
    byRung.put("legBond", legBonds);
    byRung.put("spinSameLeg", IntStream.range(0, rungs).mapToDouble(j -> spins[2 * j]).toArray());
    byRung.put(
        "spinOtherLeg", IntStream.range(0, rungs).mapToDouble(j -> spins[2 * j + 1]).toArray());
    byRung.put("dimer", legBonds.length == 0 ? legBonds : state.dimerCorrelations(origin));
    byRung.put("entropy", state.entanglementEntropy());
    Map<String, double[]> byWaveNumber = new LinkedHashMap<>();
    byWaveNumber.put("structureFactorEven", state.structureFactor(Parity.EVEN));
    byWaveNumber.put("structureFactorOdd", state.structureFactor(Parity.ODD));
    return new Measurements(OptionalDouble.of(state.totalSpin()), origin + 1, byRung, byWaveNumber);
  }

  /** Quasi-spin operators are not rotated back, so they go by their own names. */
  static Measurements ofChain(SpinState state, int spins) {
    int origin = middle(spins);
    Map<String, double[]> byRung = new LinkedHashMap<>();
    byRung.put("tz", measure(state, spins, j -> OperatorString.of(1, Z.on(j))));
    byRung.put("tzTz", measure(state, spins, j -> OperatorString.of(1, Z.on(origin), Z.on(j))));
    byRung.put(
        "tPlusTMinus",
        measure(state, spins, j -> OperatorString.of(1, PLUS.on(origin), MINUS.on(j))));
    byRung.put("entropy", state.entanglementEntropy());
    return new Measurements(OptionalDouble.empty(), origin + 1, byRung, Map.of());
  }

  String text() {
    Table facts = Table.ofFacts();
    totalSpin.ifPresent(spin -> facts.row("total spin", Digits.observable(spin)));
    facts.row("correlations", "from rung " + origin);
    return facts + table("rung", 1, byRung) + table("k", 0, byWaveNumber);
  }

  Json json() {
    Json json = new Json();
    totalSpin.ifPresent(spin -> json.with("totalSpin", spin));
    return json.with("origin", origin).withAll(byRung).withAll(byWaveNumber);
  }

  /** Columns of numbers after a blank line, in rows that count from {@code first}. */
  static String table(String index, int first, Map<String, double[]> columns) {
    if (columns.isEmpty()) {
      return "";
    }
    Table table =
        Table.withColumns(
            Stream.concat(Stream.of(index), columns.keySet().stream()).toArray(String[]::new));
    int rows = columns.values().stream().mapToInt(column -> column.length).max().orElseThrow();
    for (int i = 0; i < rows; i++) {
      List<Object> cells = new ArrayList<>(List.of(first + i));
      for (double[] column : columns.values()) {
        cells.add(i < column.length ? Digits.observable(column[i]) : "-");
      }
      table.row(cells.toArray());
    }
    return "\n\n" + table;
  }

  private static double[] measure(SpinState state, int spins, IntFunction<OperatorString> at) {
    return state.expectations(IntStream.range(0, spins).mapToObj(at).toList());
  }

  private static int middle(int length) {
    return (length - 1) / 2;
  }
}
