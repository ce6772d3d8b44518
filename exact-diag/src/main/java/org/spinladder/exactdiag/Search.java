package org.spinladder.exactdiag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.spinladder.exactdiag.internal.kernel.Tables;
import org.spinladder.exactdiag.internal.lanczos.Complement;
import org.spinladder.exactdiag.internal.lanczos.DenseSpectrum;
import org.spinladder.exactdiag.internal.lanczos.Eigenpair;
import org.spinladder.exactdiag.internal.lanczos.Estimate;
import org.spinladder.exactdiag.internal.lanczos.Lanczos;
import org.spinladder.exactdiag.internal.lanczos.Workspace;
import org.spinladder.exactdiag.internal.state.Wavefunction;

/**
 * Merges the levels of several blocks. Each block offers its lowest level not yet taken; the lowest
 * offer is taken and locked, and its block makes a new one. A block drops out as soon as it is seen
 * to have nothing below the offers that would already fill the request.
 */
final class Search {
  /**
   * The largest residual, in units of the couplings, at which a level is known to be the lowest.
   */
  private static final double LOOSEST = 1e-7;

  /** The same for vectors that are locked, whose errors pass on to every later level. */
  private static final double LOOSEST_LOCKED = 1e-11;

  private static final Comparator<Solution> ASCENDING =
      Comparator.comparingDouble(solution -> solution.level().energy());

  private record Offer(Block block, Complement space, Lanczos.Ritz ritz) {
    double value() {
      return ritz.estimate().value();
    }
  }

  private final Request request;
  private final Tables tables;
  private final double goal;
  private final RunProgress progress;
  private final List<Offer> offers = new ArrayList<>();
  private final List<Solution> taken = new ArrayList<>();

  Search(Request request) {
    this.request = request;
    double allowed = request.settings.tolerance() / request.hamiltonian.unit();
    goal =
        Math.min(
            allowed / (2 * Math.sqrt(request.count)),
            request.count == 1 ? LOOSEST : LOOSEST_LOCKED);
    progress = new RunProgress(request, goal);
    request.settings.progress().report(0, "building the basis");
    tables = new Tables(request.hamiltonian, request.settings.threads());
  }

  List<Solution> run() {
    if (request.isDense()) {
      request.blocks.forEach(this::takeWhole);
    } else {
      Workspace workspace = new Workspace();
      for (Block block : request.blocks) {
        collectOffer(block, new Complement(tables.block(block.irrep())), workspace);
      }
      while (taken.size() < request.count) {
        takeLowestOffer(workspace);
      }
    }
    taken.sort(ASCENDING);
    request.settings.progress().report(1, "done");
    return List.copyOf(taken.subList(0, request.count));
  }

  private void takeWhole(Block block) {
    progress.startRun(block);
    long seed = block.seed(request.settings.seed(), 0);
    for (Eigenpair pair :
        new DenseSpectrum(tables.block(block.irrep()), seed).lowest(request.count)) {
      take(block, pair.estimate(), pair::vector);
    }
    taken.sort(ASCENDING);
    taken.subList(Math.min(request.count, taken.size()), taken.size()).clear();
  }

  private void collectOffer(Block block, Complement space, Workspace workspace) {
    if (space.dimension() > 0) {
      new Lanczos(space, block.seed(request.settings.seed(), space.dimension()), goal)
          .lowest(ceiling(), workspace, progress.startRun(block))
          .ifPresent(ritz -> offers.add(new Offer(block, space, ritz)));
    }
  }

  /** The value above which no level is needed any more. */
  private double ceiling() {
    int missing = request.count - taken.size();
    List<Offer> ascending = new ArrayList<>(offers);
    ascending.sort(Comparator.comparingDouble(Offer::value));
    for (Offer offer : ascending) {
      missing -= offer.block().labels().size();
      if (missing <= 0) {
        return offer.value();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void takeLowestOffer(Workspace workspace) {
    Offer lowest = offers.get(0);
    for (Offer offer : offers) {
      // Rounding must not decide a tie, or the labels of a ground state would change with the seed.
      if (offer.value() < lowest.value() - lowest.ritz().estimate().rounding()) {
        lowest = offer;
      }
    }
    offers.remove(lowest);
    Lanczos.Ritz ritz = lowest.ritz();
    if (request.count == 1) {
      take(lowest.block(), ritz.estimate(), () -> vectorLater(ritz));
      return;
    }
    Eigenpair pair = ritz.eigenpair(workspace, progress.startReplay(lowest.block(), ritz));
    take(lowest.block(), pair.estimate(), pair::vector);
    if (taken.size() < request.count) {
      collectOffer(lowest.block(), lowest.space().without(pair.vector()), workspace);
    }
  }

  private double[] vectorLater(Lanczos.Ritz ritz) {
    return Memory.within(
        4 * request.vectorBytes(),
        "The eigenvector",
        () -> ritz.eigenpair(new Workspace(), progress.startVector(ritz)).vector());
  }

  private void take(Block block, Estimate estimate, Supplier<double[]> vector) {
    double unit = request.hamiltonian.unit();
    double energy = request.hamiltonian.shift() + unit * estimate.value();
    double distance = estimate.residual();
    for (Offer rival : offers) {
      // A run that ended short of its goal may hide a lower level than this one.
      double floor = rival.value() - rival.ritz().estimate().residual();
      distance = Math.max(distance, estimate.value() - floor);
    }
    double error = unit * (distance + estimate.rounding()) + Math.ulp(energy);
    boolean converged = error <= request.settings.tolerance();
    for (QuantumNumbers labels : block.labels()) {
      taken.add(
          new Solution(
              new Level(energy, unit * estimate.residual(), error, converged, labels),
              () -> new Wavefunction(tables.basis(), block.irrep(), vector.get())));
    }
  }
}
