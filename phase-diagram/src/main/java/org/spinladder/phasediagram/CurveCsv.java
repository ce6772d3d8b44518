package org.spinladder.phasediagram;

import java.util.StringJoiner;

/** A curve as a table, one row for each M. */
final class CurveCsv {
  private CurveCsv() {}

  static String of(MagnetizationCurve curve) {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    String units = curve.units().map(lab -> "," + lab.energy() + ",T," + lab.g()).orElse("");
    lines.add(
        "sz,magnetization,energy,error,converged,from,to,skipped,recheck,plateau"
            + (units.isEmpty() ? "" : ",energyUnit,fieldUnit,g"));
    for (Step step : curve.steps()) {
      lines.add(
          "%s,%s,%s,%s,%s,%s,%s,%s,%s,%s"
                  .formatted(
                      step.sz(),
                      (double) step.sz() / curve.ladder().rungs(),
                      step.energy(),
                      step.error(),
                      step.converged(),
                      step.from(),
                      Double.isFinite(step.to()) ? step.to() : "",
                      step.skipped(),
                      step.recheck(),
                      curve.plateauAt(step.sz()).map(Plateau::fraction).orElse(""))
              + units);
    }
    return lines.toString();
  }
}
