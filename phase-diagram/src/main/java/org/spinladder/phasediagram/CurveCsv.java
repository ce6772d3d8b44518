package org.spinladder.phasediagram;

import java.util.StringJoiner;

/** A curve as a table, one row for each M. */
final class CurveCsv {
  private CurveCsv() {}

  static String of(MagnetizationCurve curve) {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add("sz,magnetization,energy,error,converged,from,to,skipped,recheck,plateau");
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
                  curve.plateauAt(step.sz()).map(Plateau::fraction).orElse("")));
    }
    return lines.toString();
  }
}
