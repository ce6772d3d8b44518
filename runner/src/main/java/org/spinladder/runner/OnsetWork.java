package org.spinladder.runner;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.spectroscopy.Onset;
import org.spinladder.phasediagram.spectroscopy.OnsetSearch;

/** The onset of a plateau, from the levels of rings. The shortest are solved first. */
final class OnsetWork extends SectorWork<Optional<Onset>> {
  private static final int FIRST_ESTIMATE = 2;

  private final Fraction fraction;
  private final List<Integer> rungs;
  private final DoubleFunction<Couplings> line;
  private final double from;
  private final double to;
  private final Effort effort;
  private volatile Optional<Onset> latest = Optional.empty();
  private volatile int present;

  OnsetWork(
      Job job,
      Fraction fraction,
      List<Integer> sizes,
      DoubleFunction<Couplings> line,
      double from,
      double to) {
    super(job);
    settings.requireExact("Level spectroscopy");
    this.fraction = fraction;
    this.rungs = sizes.stream().sorted().toList();
    this.line = line;
    this.from = from;
    this.to = to;
    effort = settings.effort(1, line.apply(Math.abs(from) > Math.abs(to) ? from : to)).onlyExact();
    Routing.requireRoom(
        ExactDiagonalization.withTolerance(effort.exactTolerance()),
        probe ->
            new OnsetSearch(
                    (ring, sector) -> settings.problem(ring).eigenstates(probe, sector, 1).get(0),
                    fraction,
                    rungs)
                .along(line, from, to),
        Routing.FEWER_RUNGS);
  }

  @Override
  public Optional<Onset> solve() {
    EnergyEngine engine =
        (ring, sector) -> {
          present = ring.rungs();
          return sectors.solveAlone(new SectorRequest(ring, sector, effort), Optional.empty());
        };
    for (int count = FIRST_ESTIMATE; count <= rungs.size(); count++) {
      latest = search(new OnsetSearch(engine, fraction, rungs.subList(0, count)));
      if (latest.isEmpty()) {
        break;
      }
    }
    return latest;
  }

  /** From the less frustrated end, or from each if both are alike. */
  private Optional<Onset> search(OnsetSearch search) {
    double rise = frustration(line.apply(to)) - frustration(line.apply(from));
    if (Math.abs(rise) < 1e-12) {
      return search.along(line, from, to).or(() -> search.along(line, to, from));
    }
    return rise > 0 ? search.along(line, from, to) : search.along(line, to, from);
  }

  private static double frustration(Couplings couplings) {
    return Math.atan2(couplings.j2(), couplings.j1());
  }

  @Override
  public Optional<Optional<Onset>> best() {
    Optional<Onset> rough = latest.map(onset -> new Onset(onset.limit(), onset.rings(), false));
    return rough.isPresent() ? Optional.of(rough) : Optional.empty();
  }

  @Override
  public Status status() {
    String known =
        latest
            .map(
                onset ->
                    "onset = " + Status.value(onset.limit().value(), onset.limit().error()) + "; ")
            .orElse("");
    return Status.of(known + "searching on " + present + " rungs");
  }

  @Override
  public String shortcuts() {
    return "a smaller --rungs";
  }
}
