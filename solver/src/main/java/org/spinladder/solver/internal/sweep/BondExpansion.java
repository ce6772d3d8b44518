package org.spinladder.solver.internal.sweep;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * Chooses the basis of the bond ahead of the centre. The candidates are the eigenvectors of ρ = ψψᵀ
 * + a δδᵀ + b noise, where δ is the two-site correction. They are sought in the span of ψ and a
 * random sketch of the rest, which is a third of the whole space and far cheaper to diagonalize.
 */
final class BondExpansion {
  /** The sketch has this many columns for each state that a sector has, and a few more. */
  private static final double GROWTH = Tune.of("growth", 0.25);

  private static final int EXTRA_COLUMNS = (int) Tune.of("extra", 3);

  /** A sketch of more than this share of a sector saves nothing. */
  private static final double WORTH_SKETCHING = Tune.of("worth", 0.7);

  /** The most weight that correction and noise may have, so that they never crowd out ψ. */
  private static final double LARGEST_ADMIXTURE = 0.25;

  /** The weight of a soft mode. */
  private static final double SOFT_WEIGHT = Tune.of("sw", 1e-3);

  /** Where soft modes are sought, occupied sectors with so few states in all are kept whole. */
  private static final int KEPT_WHOLE = 48;

  private final SiteTensor centre;
  private final List<SiteTensor> softModes;
  private final boolean complete;
  private final Team team;
  private final TwoSiteResidual.Part[] residuals;
  private final Candidates[] candidates;
  private final Truncation truncation;

  /**
   * The eigenvectors of ρ in one sector.
   *
   * @param span orthonormal columns in which they were sought; null for the whole sector
   * @param vectors their coordinates, one in each row
   * @param weights their eigenvalues in a row, ascending
   */
  private record Candidates(@Nullable Matrix span, Matrix vectors, Matrix weights) {}

  BondExpansion(
      SiteTensor centre,
      List<SiteTensor> softModes,
      TwoSiteResidual residual,
      SweepSettings settings,
      RandomMatrices random,
      Team team) {
    this.centre = centre;
    this.softModes = softModes;
    this.team = team;
    Fusion fusion = centre.fusion();
    int sectors = fusion.space().sectors();
    int widest = sketchColumns(centre.ahead().largestSector());
    RandomMatrices.Source[] sources = random.sources(sectors, widest * residual.largestSector());
    residuals = new TwoSiteResidual.Part[sectors];
    fusion.forEachSector(
        team,
        (sector, blas) -> {
          int samples = sketchColumns(state(sector, blas).columns());
          residuals[sector] = residual.in(sector, samples, settings, sources[sector], blas);
        });
    double admixture = 0;
    for (TwoSiteResidual.Part part : residuals) {
      admixture += part.weight();
    }
    double share = Math.min(1, LARGEST_ADMIXTURE / admixture);
    complete = settings.softGap() > 0 && occupiedDimension(settings.cutoff()) <= KEPT_WHOLE;
    candidates = new Candidates[sectors];
    fusion.forEachSector(
        team,
        (sector, blas) ->
            candidates[sector] = rank(sector, settings, share, sources[sector], blas));
    double[][] weights = new double[sectors][];
    Arrays.setAll(weights, sector -> candidates[sector].weights.toArray());
    truncation = new Truncation(weights, settings.cutoff(), settings.cap());
  }

  /** The states that are kept, as an isometry. */
  SiteTensor basis() {
    Fusion fusion = centre.fusion();
    SiteTensor basis =
        SiteTensor.in(team.blas().scratch(), fusion, fusion.space().subspace(truncation.kept()));
    fusion.forEachSector(
        team,
        (sector, blas) -> {
          Matrix block = basis.matrix().block(sector);
          if (block != null) {
            Candidates all = candidates[sector];
            Matrix heaviest =
                all.vectors
                    .rows(all.vectors.rows() - block.columns(), block.columns())
                    .transposed();
            if (all.span == null) {
              blas.add(1, heaviest, block, false);
            } else {
              blas.multiply(1, all.span, heaviest, block, false);
            }
          }
        });
    return basis;
  }

  /** What this bond adds to the record of a sweep. */
  SweepResult result(double energy) {
    double gain = 0;
    double variance = 0;
    for (TwoSiteResidual.Part residual : residuals) {
      gain += residual.gain();
      variance += residual.variance();
    }
    return new SweepResult(
        energy,
        gain,
        variance,
        truncation.discardedWeight(),
        truncation.total(),
        truncation.capped());
  }

  private static int sketchColumns(int states) {
    return (int) (GROWTH * states) + EXTRA_COLUMNS;
  }

  private int occupiedDimension(double cutoff) {
    int dimension = 0;
    for (int sector = 0; sector < residuals.length; sector++) {
      Matrix state = state(sector, team.blas());
      dimension += team.blas().dot(state, state) > cutoff ? state.rows() : 0;
    }
    return dimension;
  }

  /** The block of ψ, which has no columns in a sector that is new to the bond. */
  private Matrix state(int sector, Blas blas) {
    Matrix block = centre.matrix().block(sector);
    return block == null
        ? blas.scratch().matrix(centre.fusion().space().dimension(sector), 0)
        : block;
  }

  private Candidates rank(
      int sector, SweepSettings settings, double share, RandomMatrices.Source random, Blas blas) {
    Matrix state = state(sector, blas);
    TwoSiteResidual.Part part = residuals[sector];
    List<Matrix> modes =
        state.size() == 0 ? List.of() : softModes.stream().map(mode -> mode.block(sector)).toList();
    if (modes.isEmpty() && blas.dot(state, state) + share * part.weight() <= settings.cutoff()) {
      Matrix none = blas.scratch().matrix(1, 0);
      return new Candidates(null, none, none);
    }
    int columns = state.columns() + sketchColumns(state.columns());
    Matrix span =
        !complete && modes.isEmpty() && columns < WORTH_SKETCHING * state.rows()
            ? span(state, part, settings, random, blas)
            : null;
    int size = span == null ? state.rows() : columns;
    Matrix density = blas.scratch().zeros(size, size);
    addSquare(1, state, span, density, blas);
    modes.forEach(mode -> addSquare(SOFT_WEIGHT, mode, span, density, blas));
    addSquare(share * settings.expansion(), part.correction(), span, density, blas);
    addSquare(share, part.noise(), span, density, blas);
    for (int i = 0; complete && i < size && blas.dot(state, state) > settings.cutoff(); i++) {
      density.set(i, i, density.get(i, i) + 2 * settings.cutoff());
    }
    Matrix weights = blas.scratch().matrix(1, size);
    blas.diagonalize(density, weights);
    return new Candidates(span, density, weights);
  }

  /** Orthonormal columns that span ψ and random combinations of correction and noise. */
  private static Matrix span(
      Matrix state,
      TwoSiteResidual.Part part,
      SweepSettings settings,
      RandomMatrices.Source random,
      Blas blas) {
    int samples = part.noise().columns();
    Matrix sketch = blas.scratch().matrix(state.rows(), samples);
    blas.add(1, part.noise(), sketch, false);
    Matrix mixer = random.next(part.correction().columns(), samples);
    blas.multiply(
        Math.sqrt(settings.expansion() / samples), part.correction(), mixer, sketch, true);
    Matrix span = blas.scratch().matrix(state.columns() + samples, state.rows()).transposed();
    blas.add(1, state, span.columns(0, state.columns()), false);
    blas.add(1, sketch, span.columns(state.columns(), samples), false);
    blas.orthonormalize(span);
    return span;
  }

  /** Adds weight · a aᵀ, in the coordinates of the span, to the density matrix. */
  private static void addSquare(
      double weight, Matrix a, @Nullable Matrix span, Matrix density, Blas blas) {
    if (weight > 0 && a.size() > 0) {
      Matrix coordinates = span == null ? a : blas.product(span.transposed(), a);
      blas.multiply(weight, coordinates, coordinates.transposed(), density, true);
    }
  }
}
