package org.spinladder.cli.output;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinladder.cli.options.Parameter;
import org.spinladder.exactdiag.spectroscopy.Crossing;
import org.spinladder.exactdiag.spectroscopy.NamedLevel;
import org.spinladder.exactdiag.spectroscopy.Transition;

/** What {@code ladder crossing} prints; a single ring has no {@code limit}. */
public record CrossingResult(
    NamedLevel first,
    NamedLevel second,
    Parameter varied,
    double range,
    List<Crossing> crossings,
    boolean stopped)
    implements Printout {

  @Override
  public String text() {
    Transition limit = limit();
    Table table = Table.withColumns("N", varied.toString(), "error");
    for (Crossing crossing : crossings) {
      table.row(
          crossing.size(),
          value(crossing.coupling()),
          error(crossing.error()),
          crossing.converged() ? "" : "not converged");
    }
    Table facts = Table.ofFacts().row("levels", first + " and " + second);
    facts.row(
        "limit",
        limit == null
            ? "needs two or more sizes"
            : "%s = %s ± %s".formatted(varied, value(limit.coupling()), error(limit.error())));
    return table + "\n\n" + facts.row("converged", succeeded() ? "yes" : "NO");
  }

  @Override
  public Json json() {
    Transition limit = limit();
    return new Json()
        .with("crossing", limit == null ? null : limit.coupling())
        .with("error", limit == null ? null : limit.error())
        .with("sizes", crossings.stream().map(CrossingResult::json).toList())
        .with("converged", succeeded())
        .with("vary", varied)
        .with("unit", varied.unit())
        .with("first", first)
        .with("second", second);
  }

  @Override
  public boolean succeeded() {
    return !stopped && crossings.stream().allMatch(Crossing::converged);
  }

  @Override
  public List<String> warnings() {
    return succeeded() ? List.of() : List.of("Some levels did not reach the tolerance.");
  }

  private static Json json(Crossing crossing) {
    return new Json()
        .with("rungs", crossing.size())
        .with("crossing", crossing.coupling())
        .with("error", crossing.error())
        .with("converged", crossing.converged());
  }

  private String value(double coupling) {
    return Digits.decimals(coupling, 8, range) + varied.unit();
  }

  private String error(double error) {
    return Digits.error(error) + varied.unit();
  }

  private @Nullable Transition limit() {
    return crossings.size() < 2 ? null : Transition.extrapolate(crossings);
  }
}
