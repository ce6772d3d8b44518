package org.spinladder.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.infinite.InfiniteOrder;
import org.spinladder.phasediagram.infinite.Order;
import org.spinladder.phasediagram.order.OrderVerdict;

/** What {@code ladder order --rungs inf} prints. */
record InfiniteOrderResult(
    InfiniteProblem problem, InfiniteOrder result, boolean toleranceGiven, List<Path> files)
    implements Printout {
  @Override
  public String text() {
    Table orders = Table.ofFacts().row("order", "amplitude", "verdict");
    for (Order order : result.orders()) {
      orders.row(
          order.name(),
          Digits.withError(order.amplitude()),
          order.verdict() + ": " + order.reason());
    }
    UniformState state = result.state();
    Table facts = Table.ofFacts().row("model", problem.caption()).row("fraction", state.filling());
    phase().ifPresent(phase -> facts.row("phase", phase));
    result
        .luttingerParameter()
        .ifPresent(k -> facts.row("Luttinger K", Digits.withError(k) + "  (free fermions have 1)"));
    facts
        .row("bond dimension", state.bondDimension())
        .row("correlation length", Digits.length(state.correlationLength()) + " rungs")
        .row("converged", (succeeded() ? "yes" : "NO") + problem.caveat());
    files.forEach(file -> facts.row("written", file));
    return orders + "\n\n" + facts;
  }

  @Override
  public Json json() {
    Optional<Estimate> luttinger = result.luttingerParameter();
    return new Json()
        .with("fraction", result.state().filling())
        .withAll(summary(result.pattern()))
        .with("phase", phase().orElse(null))
        .with("converged", succeeded())
        .with("luttingerParameter", luttinger.map(Estimate::value).orElse(null))
        .with("luttingerParameterError", luttinger.map(Estimate::error).orElse(null))
        .with("orders", result.orders().stream().map(InfiniteOrderResult::withTrend).toList())
        .withAll(InfiniteEnergyResult.facts(result.state()))
        .with("model", problem.json())
        .with("files", files);
  }

  @Override
  public boolean succeeded() {
    return result.resolved() && (result.state().converged() || !toleranceGiven);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(FigureFiles.warnings(files));
    if (!succeeded()) {
      warnings.add(unsettled(result.state()));
    }
    return warnings;
  }

  /** The warning for an analysis that ended without a verdict, or short of its accuracy. */
  static String unsettled(UniformState last) {
    return "The result has not converged at a bond dimension of %s."
        .formatted(last.bondDimension());
  }

  /** An order without its trend. */
  static Json summary(Order order) {
    return new Json()
        .with("order", order.name())
        .with("amplitude", order.amplitude().value())
        .with("error", order.amplitude().error())
        .with("verdict", order.verdict())
        .with("reason", order.reason());
  }

  private Optional<String> phase() {
    OrderVerdict dimers = result.pattern().verdict();
    boolean named =
        result.state().filling().numerator() == 0
            && problem.effectiveOrder().isEmpty()
            && OrderResult.hasTwoPhases(problem.couplings());
    return named ? Optional.of(dimers.zeroFieldPhase()) : Optional.empty();
  }

  private static Json withTrend(Order order) {
    return summary(order)
        .with("trend", order.trend().stream().map(InfiniteOrderResult::json).toList());
  }

  private static Json json(Order.Sample sample) {
    return new Json()
        .with("bondDimension", sample.bondDimension())
        .with("amplitude", sample.amplitude())
        .with("correlationLength", sample.correlationLength())
        .with("converged", sample.stationary());
  }
}
