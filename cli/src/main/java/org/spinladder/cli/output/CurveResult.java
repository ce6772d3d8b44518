package org.spinladder.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.spinladder.phasediagram.Jump;
import org.spinladder.phasediagram.MagnetizationCurve;
import org.spinladder.phasediagram.Plateau;
import org.spinladder.phasediagram.Recheck;
import org.spinladder.phasediagram.Step;
import org.spinladder.reports.figure.MagnetizationFigure;
import org.spinladder.runner.Method;

/** What {@code ladder curve} prints; {@code methods} names the engine of each M. */
public record CurveResult(ModelLabel model, MagnetizationCurve curve, List<Method> methods)
    implements Printout {

  @Override
  public String text() {
    Table facts =
        Table.ofFacts()
            .row("model", model)
            .row("onset", symbol() + " = " + field(curve.onsetField()) + tesla())
            .row("saturation", symbol() + " = " + field(curve.saturationField()) + tesla());
    if (curve.plateaux().isEmpty()) {
      facts.row("plateaux", "none between M = 0 and saturation" + doubt(succeeded()));
    }
    for (Plateau p : curve.plateaux()) {
      facts.row(
          "plateau " + p.fraction(),
          "%s = %s to %s, width %s ± %s at this length%s"
              .formatted(
                  symbol(),
                  field(p.from()),
                  field(p.to()) + tesla(),
                  field(p.width()),
                  Digits.error(p.error()) + tesla(),
                  doubt(converged(p))));
    }
    facts.row("largest error", Digits.error(curve.error()) + energyUnit() + model.caveat());
    facts.row("converged", succeeded() ? "yes" : "NO");
    return steps() + "\n\n" + facts;
  }

  @Override
  public Json json() {
    return new Json()
        .with("steps", curve.steps().stream().map(this::json).toList())
        .with("plateaux", curve.plateaux().stream().map(this::json).toList())
        .with("jumps", curve.jumps().stream().map(CurveResult::json).toList())
        .with("onsetField", curve.onsetField())
        .with("saturationField", curve.saturationField())
        .with("error", curve.error())
        .with("converged", succeeded())
        .with("model", model.json());
  }

  @Override
  public boolean succeeded() {
    return curve.converged();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!curve.steps().stream().allMatch(Step::converged)) {
      warnings.add(Printout.inaccurate(curve.error()));
    }
    List<Integer> doubtful =
        curve.steps().stream()
            .filter(step -> step.recheck() == Recheck.UNCONFIRMED)
            .map(Step::sz)
            .toList();
    if (!doubtful.isEmpty()) {
      warnings.add(
          "E(M) is not convex at M = "
              + doubtful
              + ", and further starts did not confirm those energies.");
    }
    return warnings;
  }

  /** Whether the energies that give its edges can be trusted. */
  private boolean converged(Plateau plateau) {
    return curve.steps().subList(plateau.firstSz() - 1, plateau.lastSz() + 2).stream()
        .allMatch(step -> step.converged() && step.recheck() != Recheck.UNCONFIRMED);
  }

  private static String doubt(boolean converged) {
    return converged ? "" : " (unresolved: some energies have not converged)";
  }

  private Table steps() {
    double scale =
        curve.steps().stream().mapToDouble(step -> Math.abs(step.energy())).max().orElseThrow();
    Table table =
        Table.withColumns(
            "M",
            "M/N",
            heading("energy", energyUnit()),
            "error",
            "method",
            heading(symbol() + " from", tesla()),
            heading(symbol() + " to", tesla()),
            heading("width", tesla()));
    for (Step step : curve.steps()) {
      table.row(
          step.sz(),
          Digits.decimals((double) step.sz() / curve.ladder().rungs(), 4, 1),
          Digits.decimals(step.energy(), 10, scale),
          Digits.error(step.error()),
          methods.get(step.sz()),
          field(step.from()),
          field(step.to()),
          field(step.width()),
          remarks(step));
    }
    return table;
  }

  private String remarks(Step step) {
    StringJoiner remarks = new StringJoiner(", ");
    curve.plateauAt(step.sz()).ifPresent(plateau -> remarks.add("plateau " + plateau.fraction()));
    if (step.skipped()) {
      remarks.add("jumped over");
    }
    if (!step.converged()) {
      remarks.add("not converged");
    }
    if (step.recheck() != Recheck.UNNEEDED) {
      remarks.add(step.recheck() + " by a further start");
    }
    return remarks.toString();
  }

  private String field(double value) {
    return Double.isFinite(value) ? Digits.decimals(value, 6, curve.saturationField()) : "-";
  }

  private String symbol() {
    return curve.units().isPresent() ? "B" : "h";
  }

  private String tesla() {
    return curve.units().isPresent() ? " T" : "";
  }

  private String energyUnit() {
    return curve.units().map(lab -> " " + lab.energy()).orElse("");
  }

  private static String heading(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit.strip() + ")";
  }

  private Json json(Step step) {
    return new Json()
        .with("sz", step.sz())
        .with("energy", step.energy())
        .with("error", step.error())
        .with("converged", step.converged())
        .with("method", methods.get(step.sz()))
        .with("from", step.from())
        .with("to", step.to())
        .with("skipped", step.skipped())
        .with("recheck", step.recheck());
  }

  private Json json(Plateau plateau) {
    return new Json()
        .with("fraction", plateau.fraction())
        .with("from", plateau.from())
        .with("to", plateau.to())
        .with("error", plateau.error())
        .with("firstSz", plateau.firstSz())
        .with("lastSz", plateau.lastSz())
        .with("converged", converged(plateau));
  }

  private static Json json(Jump jump) {
    return new Json()
        .with("field", jump.field())
        .with("fromSz", jump.fromSz())
        .with("toSz", jump.toSz());
  }

  @Override
  public List<ResultFile> files() {
    String title = "Magnetization curve: " + model.caption();
    return ResultFile.figure("curve", MagnetizationFigure.of(title, curve), curve.toCsv());
  }
}
