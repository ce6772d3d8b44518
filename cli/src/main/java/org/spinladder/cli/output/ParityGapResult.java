package org.spinladder.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.spinladder.cli.options.Parameter;
import org.spinladder.model.Couplings;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.order.ParityGap;
import org.spinladder.reports.figure.CutFigure;
import org.spinladder.reports.figure.Figure;

/** What {@code ladder parity-gap} prints: one point, or those of a line if something is varied. */
public record ParityGapResult(
    ModelLabel model,
    @Nullable Parameter varied,
    Map<Double, String> typed,
    List<CutFigure.At<ParityGap>> cut,
    boolean stopped)
    implements Printout {
  @Override
  public String text() {
    StringJoiner text = new StringJoiner("\n\n");
    for (CutFigure.At<ParityGap> point : cut) {
      text.add(sizes(point.result()) + "\n" + facts(point));
    }
    return text.toString();
  }

  @Override
  public Json json() {
    Parameter along = varied;
    if (along == null) {
      return json(cut.get(0).result());
    }
    return new Json()
        .with("vary", along)
        .with("unit", along.unit())
        .with("points", cut.stream().map(at -> json(at.result()).with("at", at.x())).toList())
        .with("converged", succeeded());
  }

  @Override
  public boolean succeeded() {
    return cut.stream().allMatch(point -> point.result().converged());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!succeeded()) {
      warnings.add("The tolerance was not reached at some sizes, so those points have no verdict.");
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
      facts.row(varied, String.valueOf(typed.get(point.x())));
    }
    return facts
        .row("model", model.at(gap.plan().couplings()) + ", M/N = " + gap.plan().fraction())
        .row("gap", number(gap.limit().value(), gap) + " ± " + Digits.error(gap.limit().error()))
        .row("verdict", verdict(gap) + ": " + reason(gap))
        .row("converged", gap.converged() ? "yes" : "NO");
  }

  private static String number(double value, ParityGap gap) {
    Couplings j = gap.plan().couplings();
    return Digits.decimals(value, 6, Math.abs(j.jperp()) + Math.abs(j.j1()) + Math.abs(j.j2()));
  }

  private PlateauVerdict verdict(ParityGap gap) {
    return stopped ? PlateauVerdict.UNRESOLVED : gap.verdict();
  }

  private String reason(ParityGap gap) {
    return stopped ? STOPPED : gap.reason();
  }

  /** The model, or what stays fixed along the line that starts from it. */
  private String caption() {
    if (varied == Parameter.ALPHA && model.angles().containsKey("beta")) {
      return "β = " + model.angles().get("beta").replace("pi", "π");
    }
    return (varied == null ? "" : "starting from ") + model.caption();
  }

  private Json json(ParityGap gap) {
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
        .with("verdict", verdict(gap))
        .with("reason", reason(gap))
        .with("converged", gap.converged())
        .with("model", model.at(gap.plan().couplings()).json());
  }

  @Override
  public List<ResultFile> files() {
    ParityGap first = cut.get(0).result();
    String title = "Parity gap at M/N = " + first.plan().fraction() + ": " + caption();
    Figure figure =
        varied == null
            ? CutFigure.ofParitySizes(title, first)
            : CutFigure.ofParity(title, varied.label(), cut);
    var data =
        varied == null ? ParityGapTable.of(first) : ParityGapTable.along(varied.toString(), cut);
    return ResultFile.figure("parity-gap", figure, data.csv());
  }
}
