package org.spinladder.cli;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.spinladder.exactdiag.Eigenstate;
import org.spinladder.exactdiag.Level;
import org.spinladder.model.Energy;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinState;
import org.spinladder.solver.Diagnostics;
import org.spinladder.solver.VmpsState;

/** What {@code ladder energy} prints of its states: one from VMPS, or one or more from ED. */
record EnergyResult(
    Subject subject,
    Sector sector,
    List<? extends SpinState> states,
    @Nullable Measurements measured)
    implements Printout {

  @Override
  public String text() {
    Table facts =
        Table.ofFacts()
            .row("model", subject.caption())
            .row("sector", sector)
            .row("energy", Digits.energy(lowest().energy()))
            .row("error", Digits.error(error()) + subject.caveat())
            .row("converged", succeeded() ? "yes" : "NO")
            .row("parity", subject.parity(lowest(), sector))
            .row("method", method());
    StringJoiner parts = new StringJoiner("\n\n");
    if (lowest() instanceof VmpsState state) {
      Diagnostics last = state.diagnostics();
      facts
          .row("bond dimension", last.bondDimension())
          .row("sweeps", last.sweeps())
          .row("discarded weight", Digits.error(last.discardedWeight()))
          .row("variance", Digits.error(last.variance()));
      parts.add(facts.toString());
    } else {
      parts.add(facts.toString()).add(exactLevels().table());
    }
    return (measured == null ? parts : parts.add(measured.text())).toString();
  }

  @Override
  public Json json() {
    Json json =
        new Json()
            .with("energy", lowest().energy())
            .with("levels", states.stream().map(Energy::energy).toList())
            .with("error", error())
            .with("converged", succeeded())
            .with("parity", subject.parity(lowest(), sector))
            .with("method", method())
            .with("sz", sector.sz())
            .with("model", subject.json());
    if (lowest() instanceof VmpsState state) {
      Diagnostics last = state.diagnostics();
      json.with("bondDimension", last.bondDimension())
          .with("sweeps", last.sweeps())
          .with("discardedWeight", last.discardedWeight())
          .with("variance", last.variance());
    } else {
      json.with("states", exactLevels().json());
    }
    return measured == null ? json : json.with("observables", measured.json());
  }

  @Override
  public boolean succeeded() {
    return states.stream().allMatch(Energy::converged);
  }

  @Override
  public List<String> warnings() {
    return succeeded() ? List.of() : List.of(Printout.inaccurate(error()));
  }

  private SpinState lowest() {
    return states.get(0);
  }

  private double error() {
    return states.stream().mapToDouble(Energy::error).max().orElseThrow();
  }

  private Method method() {
    return lowest() instanceof VmpsState ? Method.VMPS : Method.ED;
  }

  private LevelList exactLevels() {
    List<Level> levels = states.stream().map(state -> ((Eigenstate) state).level()).toList();
    return LevelList.of(levels, subject.ladder(), sector);
  }
}
