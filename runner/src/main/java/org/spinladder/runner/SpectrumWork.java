package org.spinladder.runner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Level;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;

/** The lowest exact levels of each momentum and parity. */
final class SpectrumWork extends SectorWork<List<Level>> {
  private final List<SectorRequest> requests = new ArrayList<>();
  private final boolean mirrored;

  SpectrumWork(Job job, Ladder ladder, Sector sector, int count) {
    super(job);
    settings.requireExact("A spectrum");
    mirrored = sector.momentum().isEmpty();
    Effort effort = settings.effort(1, ladder.couplings()).onlyExact();
    for (Sector part : parts(ladder, sector)) {
      requests.add(new SectorRequest(ladder, part, count, effort, Optional.empty()));
    }
    sectors.expect(requests);
  }

  @Override
  public List<Level> solve() {
    sectors.solveAll(requests);
    return levels();
  }

  @Override
  public Optional<List<Level>> best() {
    return Optional.of(levels()).filter(levels -> !levels.isEmpty());
  }

  @Override
  public String shortcuts() {
    return "a smaller --rungs or --levels, or a single --momentum";
  }

  /**
   * Those that have states; of k and −k only one. An empty request is left for the engine to
   * refuse.
   */
  private List<Sector> parts(Ladder ladder, Sector sector) {
    boolean chain = settings.chain != null;
    List<Parity> parities = sector.paritiesOn(ladder);
    List<Sector> parts = chain ? List.of(sector) : parities.stream().map(sector::with).toList();
    if (ladder.periodic() && mirrored) {
      int last = chain && sector.sz() % ladder.rungs() == 0 ? 0 : ladder.rungs() / 2;
      parts =
          parts.stream()
              .flatMap(part -> IntStream.rangeClosed(0, last).mapToObj(part::withMomentum))
              .toList();
    }
    // Past the limit of ED, counting states would take longer than the refusal.
    boolean countable = !chain && ladder.rungs() < Long.SIZE;
    List<Sector> filled =
        parts.stream()
            .filter(part -> !countable || ExactDiagonalization.dimension(ladder, part).signum() > 0)
            .toList();
    return filled.isEmpty() ? List.of(sector) : filled;
  }

  /** By momentum, then parity, then energy. */
  private List<Level> levels() {
    List<Level> levels = new ArrayList<>();
    for (SectorRequest request : requests) {
      int rungs = request.ladder().rungs();
      int k = request.sector().momentum().orElse(0);
      for (Level level : sectors.levels(request).map(LowestLevels::levels).orElse(List.of())) {
        levels.add(level);
        if (mirrored && 2 * k % rungs != 0) {
          levels.add(
              new Level(
                  level.energy(),
                  level.residual(),
                  level.error(),
                  level.converged(),
                  level.quantumNumbers().withMomentum(rungs - k)));
        }
      }
    }
    levels.sort(
        Comparator.comparingInt((Level level) -> level.quantumNumbers().momentum().orElse(0))
            .thenComparing(level -> level.quantumNumbers().parity().orElseThrow()));
    return List.copyOf(levels);
  }
}
