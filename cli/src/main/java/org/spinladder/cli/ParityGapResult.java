package org.spinladder.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.order.ParityGap;
import org.spinladder.reports.figure.CutFigure;

/** What {@code ladder parity-gap} prints: one point, or those of a line if something is varied. */
record ParityGapResult(
    @Nullable Parameter varied, List<CutFigure.At<ParityGap>> cut, List<Path> files)
    implements Printout {
  @Override
  public String text() {
    StringJoiner text = new StringJoiner("\n\n");
    for (CutFigure.At<ParityGap> point : cut) {
      text.add(sizes(point.result()) + "\n" + facts(point));
    }
    Table written = Table.ofFacts();
    files.forEach(file -> written.row("written", file));
    return text.add(written.toString()).toString();
  }

  @Override
  public Json json() {
    Parameter along = varied;
    if (along == null) {
      return json(cut.get(0).result()).with("files", files);
    }
    return new Json()
        .with("vary", along)
        .with("unit", along.unit())
        .with("points", cut.stream().map(at -> json(at.result()).with("at", at.x())).toList())
        .with("converged", succeeded())
        .with("files", files);
  }

  @Override
  public boolean succeeded() {
    return cut.stream().allMatch(point -> point.result().converged());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(FigureFiles.warnings(files));
    if (!succeeded()) {
      warnings.add("The tolerance was not reached at some sizes, which widens the error bars.");
    }
    return warnings;
  }

  private static Table sizes(ParityGap gap) {
    Table table = Table.withColumns("N", "gap", "error", "lower");
    for (ParityGap.Size size : gap.sizes()) {
      table.row(
          size.rungs(),
          number(size.gap().value(), gap),
          Digits.error(size.gap().error()),
          size.lower(),
          size.converged() ? "" : "not converged");
    }
    return table;
  }

  private Table facts(CutFigure.At<ParityGap> point) {
    ParityGap gap = point.result();
    Table facts = Table.ofFacts();
    if (varied != null) {
      facts.row(varied, Digits.brief(point.x()) + varied.unit());
    }
    return facts
        .row("model", GapResult.caption(model(gap)) + ", M/N = " + gap.plan().fraction())
        .row("gap", number(gap.limit().value(), gap) + " ± " + Digits.error(gap.limit().error()))
        .row("verdict", gap.verdict() + ": " + gap.reason())
        .row("converged", gap.converged() ? "yes" : "NO");
  }

  private static String number(double value, ParityGap gap) {
    Couplings j = gap.plan().couplings();
    return Digits.decimals(value, 6, Math.abs(j.jperp()) + Math.abs(j.j1()) + Math.abs(j.j2()));
  }

  private static Subject model(ParityGap gap) {
    GapPlan plan = gap.plan();
    return new WholeLadder(new Ladder(plan.rungs().get(0), plan.couplings(), plan.periodic()));
  }

  private static Json json(ParityGap gap) {
    List<Json> sizes = new ArrayList<>();
    for (ParityGap.Size size : gap.sizes()) {
      sizes.add(
          new Json()
              .with("rungs", size.rungs())
              .with("gap", size.gap().value())
              .with("error", size.gap().error())
              .with("lower", size.lower())
              .with("converged", size.converged()));
    }
    return new Json()
        .with("fraction", gap.plan().fraction())
        .with("sizes", sizes)
        .with("gap", gap.limit().value())
        .with("error", gap.limit().error())
        .with("verdict", gap.verdict())
        .with("reason", gap.reason())
        .with("converged", gap.converged())
        .with("model", model(gap).json().with("rungs", gap.plan().rungs()));
  }
}
