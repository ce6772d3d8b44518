package org.spinladder.validation.internal.protocol;

import static java.util.stream.Collectors.joining;

import java.util.stream.DoubleStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.validation.checks.Problem;

/** One request: the lowest energy of a problem, to an absolute tolerance. */
public record Question(Problem problem, double tolerance) {
  /** The line of the protocol. */
  String json(int id) {
    Ladder ladder = problem.ladder();
    Couplings j = ladder.couplings();
    return ("{\"id\":" + id)
        + (",\"rungs\":" + ladder.rungs())
        + (",\"jperp\":" + number(j.jperp()))
        + (",\"j1\":" + number(j.j1()))
        + (",\"j2\":" + number(j.j2()))
        + (",\"jcross\":" + number(j.jcross()))
        + (",\"delta\":" + number(j.delta()))
        + (",\"periodic\":" + ladder.periodic())
        + (",\"sz\":" + problem.sector().sz())
        + (",\"parity\":" + problem.sector().parity().map(p -> "\"" + p + "\"").orElse("null"))
        + (",\"tolerance\":" + number(tolerance) + "}");
  }

  /** The same as a statement in a test of the kit. */
  String java() {
    Ladder ladder = problem.ladder();
    Couplings j = ladder.couplings();
    return "engine(%s).solve(Ladder.%s(%s, new Couplings(%s)), Sector.sz(%s)%s);"
        .formatted(
            number(tolerance),
            ladder.periodic() ? "ring" : "open",
            ladder.rungs(),
            DoubleStream.of(j.jperp(), j.j1(), j.j2(), j.jcross(), j.delta())
                .mapToObj(Question::number)
                .collect(joining(", ")),
            problem.sector().sz(),
            problem.sector().parity().map(parity -> "." + parity + "()").orElse(""));
  }

  /** Reads back as the same double. */
  private static String number(double value) {
    return Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }
}
