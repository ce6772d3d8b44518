package org.spinladder.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.spectroscopy.Crossing;
import org.spinladder.exactdiag.spectroscopy.LevelSpectroscopy;
import org.spinladder.exactdiag.spectroscopy.NamedLevel;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;
import org.spinladder.model.SpinChain;
import org.spinladder.phasediagram.internal.store.Key;
import org.spinladder.phasediagram.internal.store.Result;
import org.spinladder.phasediagram.internal.store.ResultStore;
import org.spinladder.phasediagram.scan.Accuracy;

/** Where two levels cross on rings. The shortest are solved first, and each is kept. */
final class CrossingWork implements Job.Work<List<Crossing>> {
  /** Each further spin about doubles the states of a ring. */
  private static final double COST_PER_SPIN = 2;

  private final Job job;
  private final List<Integer> sizes;
  private final DoubleFunction<Couplings> line;
  private final LevelSpectroscopy levels;
  private final double tolerance;
  private final List<Crossing> found = new CopyOnWriteArrayList<>();
  private volatile double lastSeconds;
  private volatile double lastEnd;

  CrossingWork(
      Job job,
      NamedLevel first,
      NamedLevel second,
      List<Integer> sizes,
      DoubleFunction<Couplings> line,
      double from,
      double to) {
    Settings settings = job.settings;
    settings.requireExact("Level spectroscopy");
    if (sizes.isEmpty()) {
      throw new RefusedException("--rungs needs one or more sizes, such as 12,14,16.");
    }
    this.job = job;
    this.sizes = sizes.stream().sorted().toList();
    this.line = line;
    tolerance = settings.exactTolerance(line.apply(Math.abs(from) > Math.abs(to) ? from : to));
    ExactDiagonalization exact =
        ExactDiagonalization.withTolerance(tolerance).seed(settings.seed).threads(settings.threads);
    levels = new LevelSpectroscopy(exact, first, second, from, to);
    Routing.requireRoom(
        exact,
        probe -> begin(new LevelSpectroscopy(probe, first, second, from, to), sizes),
        Routing.FEWER_RUNGS);
  }

  @Override
  public List<Crossing> solve() {
    for (int size : sizes) {
      Key key = key(size);
      Accuracy asked = new Accuracy(tolerance, Accuracy.UNCAPPED);
      Optional<Result> earlier =
          job.settings.kept.find(key, job.settings.notes).map(ResultStore.Entry::result);
      Result result = earlier.orElseGet(() -> search(size));
      if (earlier.isEmpty()) {
        job.keep(key, new ResultStore.Entry(result, asked));
      }
      job.count(earlier.isPresent() ? 1 : 0, result.seconds(), false);
      lastSeconds = result.seconds();
      lastEnd = job.age();
      found.add(new Crossing(size, result.energy(), result.error(), result.converged()));
    }
    return List.copyOf(found);
  }

  @Override
  public Optional<List<Crossing>> best() {
    return Optional.of(List.copyOf(found)).filter(crossings -> !crossings.isEmpty());
  }

  @Override
  public Status status() {
    List<Crossing> known = List.copyOf(found);
    String count = known.size() + " of " + sizes.size() + " rings solved";
    if (known.isEmpty()) {
      return Status.of(count);
    }
    Crossing last = known.get(known.size() - 1);
    int spins = job.settings.chain == null ? 2 : 1;
    double total =
        sizes.stream()
            .skip(known.size())
            .mapToDouble(
                size -> lastSeconds * Math.pow(COST_PER_SPIN, spins * (size - last.size())))
            .sum();
    double spent = job.age() - lastEnd;
    // Short rings cost more than their states, so the estimate from them is on the high side.
    TimeLeft left = new TimeLeft(Math.max(0, total / 8 - spent), Math.max(spent, total - spent));
    return new Status(
        count
            + "; crossing = "
            + Status.value(last.coupling(), last.error())
            + " at N = "
            + last.size(),
        Optional.of(left));
  }

  @Override
  public String shortcuts() {
    return "a smaller --rungs";
  }

  private Result search(int size) {
    double start = job.age();
    Crossing crossing = crossing(levels, size);
    return new Result(
        crossing.coupling(),
        crossing.error(),
        crossing.converged(),
        true,
        job.age() - start,
        Map.of());
  }

  private Crossing crossing(LevelSpectroscopy search, int size) {
    Function<Ladder, SpinChain> chain = job.settings.chain;
    return chain == null
        ? search.ofLadder(x -> ring(size, x))
        : search.ofChain(x -> chain.apply(ring(size, x)));
  }

  /** The search over all sizes begins with their refusals, and then with the longest. */
  private void begin(LevelSpectroscopy search, List<Integer> all) {
    Function<Ladder, SpinChain> chain = job.settings.chain;
    if (all.size() == 1) {
      crossing(search, all.get(0));
    } else if (chain == null) {
      search.ofLadders(all, this::ring);
    } else {
      search.ofChains(all, (size, x) -> chain.apply(ring(size, x)));
    }
  }

  private Ladder ring(int size, double x) {
    return Ladder.ring(size, line.apply(x));
  }

  /** The line is known by its ends and a point between them. */
  private Key key(int size) {
    List<Object> parts =
        new ArrayList<>(List.of(levels.first(), levels.second(), tolerance, job.settings.seed));
    for (double x :
        new double[] {levels.from(), 0.6 * levels.from() + 0.4 * levels.to(), levels.to()}) {
      parts.addAll(List.of(x, ring(size, x), job.settings.problem(ring(size, x)).identity()));
    }
    return Key.of("crossing " + parts);
  }
}
