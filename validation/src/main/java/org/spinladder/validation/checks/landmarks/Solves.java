package org.spinladder.validation.checks.landmarks;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.solver.Vmps;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;

/** The VMPS runs of one check. Each goes through the kept results, and is counted. */
final class Solves {
  /** The most states that the paper keeps on a bond. */
  static final int PAPER_CAP = 1000;

  /**
   * How one run is set up.
   *
   * @param start 0, or which further seed it takes
   * @param narrow whether it races only a few starts
   */
  record Setting(double tolerance, int cap, int start, boolean narrow) {
    Setting narrowed() {
      return new Setting(tolerance, cap, start, true);
    }
  }

  private final Run run;
  private final Engines engines;
  private final Evidence evidence;
  private final KeptResults kept;
  private final Map<String, KeptResults.Result> used = new ConcurrentHashMap<>();

  Solves(Run run, Engines engines, Evidence evidence, KeptResults kept) {
    this.run = run;
    this.engines = engines;
    this.evidence = evidence;
    this.kept = kept;
  }

  /**
   * A search from all starts.
   *
   * @param cap what makes weak rungs affordable; the paper tier has the paper's in its place
   */
  Setting to(double tolerance, int cap) {
    return new Setting(tolerance, run.tier() == Tier.PAPER ? PAPER_CAP : cap, 0, false);
  }

  Vmps engine(Setting setting) {
    Vmps wide =
        engines.reseeded(setting.start()).vmps(setting.tolerance()).maxBondDimension(setting.cap());
    return setting.narrow() ? wide.narrowSearch() : wide;
  }

  /** The numbers that {@code work} takes from the job which {@code what} names in full. */
  KeptResults.Result keep(String what, Setting setting, Function<Vmps, List<Double>> work) {
    String job = "%s, seed %s, %s".formatted(what, run.seed(), setting);
    Vmps vmps = engine(setting);
    KeptResults.Result result =
        kept.of(
            job,
            checkpoint ->
                work.apply(checkpoint.map(file -> vmps.checkpoint(file, this::warn)).orElse(vmps)));
    used.put(job, result);
    return result;
  }

  /** The lowest energy of a sector. */
  Energy energy(Ladder ladder, Sector sector, Setting setting) {
    return energy(ladder + ", " + sector, setting, vmps -> vmps.solve(ladder, sector));
  }

  /** The energy of the job which {@code what} names in full. */
  Energy energy(String what, Setting setting, Function<Vmps, Energy> solve) {
    List<Double> numbers = keep(what, setting, solve.andThen(Solves::numbers)).numbers();
    return Energy.of(numbers.get(0), numbers.get(1), numbers.get(1) <= setting.tolerance());
  }

  /** Puts the cost on record, of which the duration of a resumed run says nothing. */
  void account() {
    if (!used.isEmpty()) {
      evidence.parameter(
          "VMPS runs",
          "%s in %s s of CPU time, %s of them kept from an earlier run"
              .formatted(
                  used.size(),
                  Math.round(used.values().stream().mapToDouble(KeptResults.Result::seconds).sum()),
                  used.values().stream().filter(KeptResults.Result::earlier).count()));
    }
  }

  private static List<Double> numbers(Energy found) {
    return List.of(found.energy(), found.error());
  }

  private void warn(String sentence) {
    evidence.parameter("warning", sentence);
  }
}
