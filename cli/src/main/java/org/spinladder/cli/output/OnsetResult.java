package org.spinladder.cli.output;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.cli.options.Parameter;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.spectroscopy.Onset;

/** What {@code ladder onset} prints. */
public record OnsetResult(Fraction fraction, Parameter varied, Onset onset) implements Printout {
  @Override
  public String text() {
    Table rings = Table.withColumns("N", varied.toString(), "error");
    onset.rings().forEach(ring -> rings.row(ring.rungs(), value(ring.at()), error(ring.at())));
    return rings
        + "\n\n"
        + Table.ofFacts()
            .row("fraction", fraction)
            .row(
                "onset",
                "%s = %s ± %s".formatted(varied, value(onset.limit()), error(onset.limit())))
            .row("converged", succeeded() ? "yes" : "NO");
  }

  @Override
  public Json json() {
    List<Json> rings = new ArrayList<>();
    for (Onset.Ring ring : onset.rings()) {
      rings.add(withOnset(new Json().with("rungs", ring.rungs()), ring.at()));
    }
    return withOnset(new Json().with("fraction", fraction), onset.limit())
        .with("sizes", rings)
        .with("vary", varied)
        .with("unit", varied.unit())
        .with("converged", succeeded());
  }

  @Override
  public boolean succeeded() {
    return onset.converged();
  }

  @Override
  public List<String> warnings() {
    return succeeded() ? List.of() : List.of("Some levels did not reach the tolerance.");
  }

  private static Json withOnset(Json json, Estimate at) {
    return json.with("onset", at.value()).with("error", at.error());
  }

  private String value(Estimate at) {
    return Digits.decimals(at.value(), 6, onset.limit().value()) + varied.unit();
  }

  private String error(Estimate at) {
    return Digits.error(at.error()) + varied.unit();
  }
}
