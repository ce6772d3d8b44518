package org.spinladder.runner;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.MagnetizationCurve;

/** The magnetization curve of a finite ladder. */
final class CurveWork extends SectorWork<SolvedCurve> {
  /** As a share of the largest coupling. */
  private static final double VMPS_TOLERANCE = 1e-6;

  private final Ladder ladder;
  private final List<SectorRequest> first;

  CurveWork(Job job, Ladder ladder) {
    super(job);
    this.ladder = ladder;
    first = IntStream.rangeClosed(0, ladder.rungs()).mapToObj(sz -> request(sz, 0)).toList();
    sectors.expect(first);
  }

  @Override
  public SolvedCurve solve() {
    return withMethods(
        MagnetizationCurve.using(engine(0))
            .recheckingWith(engine(1), engine(2))
            .threads(Math.min(Sectors.MOST_AT_ONCE, first.size()))
            .solve(ladder));
  }

  @Override
  public Optional<SolvedCurve> best() {
    List<LowestLevels> known =
        first.stream().flatMap(request -> sectors.levels(request).stream()).toList();
    return known.size() < first.size()
        ? Optional.empty()
        : Optional.of(withMethods(MagnetizationCurve.of(ladder, known)));
  }

  private EnergyEngine engine(int start) {
    return (same, sector) -> sectors.solve(request(sector.sz(), start));
  }

  /** A wrong pattern shows as a kink in E(M), except on a plateau, where there is one anyway. */
  private SectorRequest request(int sz, int start) {
    boolean plateau =
        sz % ladder.rungs() != 0 && (2 * sz % ladder.rungs() == 0 || 3 * sz % ladder.rungs() == 0);
    Effort effort = settings.effort(VMPS_TOLERANCE, ladder.couplings());
    return new SectorRequest(
        ladder, Sector.sz(sz), effort.from(start, effort.narrow() && start == 0 && !plateau));
  }

  private SolvedCurve withMethods(MagnetizationCurve curve) {
    return new SolvedCurve(
        curve,
        first.stream().map(request -> sectors.levels(request).orElseThrow().method()).toList());
  }
}
