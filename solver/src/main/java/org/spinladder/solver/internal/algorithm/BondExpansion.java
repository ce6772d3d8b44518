package org.spinladder.solver.internal.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * Chooses the basis of the bond ahead of the centre. The candidates are the eigenvectors of ρ = ψψᵀ
 * + a δδᵀ + noise, where δ is the two-site correction. They are sought in the span of ψ and a
 * random sketch of the rest, which is a third of the whole space and far cheaper to diagonalize.
 */
final class BondExpansion {
  /** The sketch has this many columns for each state that a sector has, and a few more. */
  private static final double GROWTH = 0.25;

  private static final int EXTRA_COLUMNS = 3;

  /** A sketch of more than this share of a sector saves nothing. */
  private static final double WORTH_SKETCHING = 0.7;

  /** The most weight that correction and noise may have, so that they never crowd out ψ. */
  private static final double LARGEST_ADMIXTURE = 0.25;

  private static final double SOFT_MODE_WEIGHT = 1e-3;

  /** A thorough sweep keeps the occupied sectors whole if they have no more states than this. */
  private static final int KEPT_WHOLE = 48;

  private final SiteTensor centre;
  private final List<SiteTensor> softModes;
  private final SweepSettings settings;
  private final Team team;
  private final RandomMatrices.Source[] random;
  private final TwoSiteResidual.Part[] residuals;
  private final DensityMatrix[] densities;
  private final double[][] weights;

  /**
   * The new basis of a bond.
   *
   * @param basis the states that are kept, as an isometry
   * @param result what this bond adds to the record of a sweep
   */
  record Choice(SiteTensor basis, SweepResult result) {}

  BondExpansion(SiteTensor centre, List<SiteTensor> softModes, SweepSettings settings, Team team) {
    this.centre = centre;
    this.softModes = softModes;
    this.settings = settings;
    this.team = team;
    int sectors = centre.fusion().space().sectors();
    random = new RandomMatrices.Source[sectors];
    residuals = new TwoSiteResidual.Part[sectors];
    densities = new DensityMatrix[sectors];
    weights = new double[sectors][0];
  }

  /** Expands and truncates, once. */
  Choice choose(TwoSiteResidual residual, RandomMatrices sketches) {
    Fusion fusion = centre.fusion();
    sketches.deal(random, samples(centre.ahead().largestSector()) * residual.largestSector());
    fusion.forEachSector(
        team,
        (sector, blas) -> {
          int samples = samples(state(sector, blas).columns());
          residuals[sector] = residual.in(sector, samples, settings, random[sector], blas);
        });
    double share = Math.min(1, LARGEST_ADMIXTURE / total(TwoSiteResidual.Part::weight));
    boolean whole = settings.effort() == Effort.THOROUGH && occupiedStates() <= KEPT_WHOLE;
    fusion.forEachSector(team, (sector, blas) -> weigh(sector, share, whole, blas));
    Truncation truncation = new Truncation(weights, settings.cutoff(), settings.cap());
    SweepResult result =
        new SweepResult(
            Double.NaN,
            total(TwoSiteResidual.Part::gain),
            total(TwoSiteResidual.Part::variance),
            truncation.discardedWeight(),
            truncation.total(),
            truncation.capped());
    return new Choice(heaviest(truncation.kept()), result);
  }

  private void weigh(int sector, double share, boolean whole, Blas blas) {
    Matrix state = state(sector, blas);
    TwoSiteResidual.Part part = residuals[sector];
    double occupation = blas.dot(state, state);
    boolean soft = !softModes.isEmpty() && state.size() > 0;
    if (!soft && occupation + share * part.weight() <= settings.cutoff()) {
      return;
    }
    boolean sketched =
        !whole
            && !soft
            && state.columns() + part.noise().columns() < WORTH_SKETCHING * state.rows();
    DensityMatrix density =
        sketched
            ? DensityMatrix.spanning(state, sketch(sector, blas), blas)
            : DensityMatrix.whole(state.rows(), blas);
    density.add(1, state, blas);
    density.add(share * settings.expansion(), part.correction(), blas);
    density.add(share, part.noise(), blas);
    for (int mode = 0; soft && mode < softModes.size(); mode++) {
      density.add(SOFT_MODE_WEIGHT, softModes.get(mode).block(sector), blas);
    }
    densities[sector] = density;
    weights[sector] = density.diagonalize(blas);
    if (whole && occupation > settings.cutoff()) {
      Arrays.setAll(weights[sector], i -> weights[sector][i] + 2 * settings.cutoff());
    }
  }

  /** Random combinations of the correction and the noise. */
  private Matrix sketch(int sector, Blas blas) {
    TwoSiteResidual.Part part = residuals[sector];
    int samples = part.noise().columns();
    Matrix sketch = blas.scratch().matrix(part.noise().rows(), samples);
    blas.add(1, part.noise(), sketch, false);
    Matrix mixer = random[sector].next(part.correction().columns(), samples);
    blas.multiply(
        Math.sqrt(settings.expansion() / samples), part.correction(), mixer, sketch, true);
    return sketch;
  }

  private SiteTensor heaviest(int[] kept) {
    Fusion fusion = centre.fusion();
    SiteTensor basis = SiteTensor.in(team.blas().scratch(), fusion, fusion.space().subspace(kept));
    fusion.forEachSector(
        team,
        (sector, blas) -> {
          if (kept[sector] > 0) {
            densities[sector].writeHeaviest(basis.block(sector), blas);
          }
        });
    return basis;
  }

  private static int samples(int states) {
    return (int) (GROWTH * states) + EXTRA_COLUMNS;
  }

  private double total(ToDoubleFunction<TwoSiteResidual.Part> quantity) {
    double total = 0;
    for (TwoSiteResidual.Part part : residuals) {
      total += quantity.applyAsDouble(part);
    }
    return total;
  }

  private int occupiedStates() {
    int states = 0;
    for (int sector = 0; sector < residuals.length; sector++) {
      Matrix state = state(sector, team.blas());
      states += team.blas().dot(state, state) > settings.cutoff() ? state.rows() : 0;
    }
    return states;
  }

  /** The block of ψ, which has no columns in a sector that is new to the bond. */
  private Matrix state(int sector, Blas blas) {
    Matrix block = centre.matrix().block(sector);
    return block == null
        ? blas.scratch().matrix(centre.fusion().space().dimension(sector), 0)
        : block;
  }
}
