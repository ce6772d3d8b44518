package org.spinladder.solver.internal.algorithm;

import java.util.List;
import org.spinladder.solver.internal.effective.Diagonal;
import org.spinladder.solver.internal.environment.EnlargedBlock;
import org.spinladder.solver.internal.krylov.Davidson;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * What the state misses on one bond: r = (H − E) θ for the two-site tensor θ = ψ Bᵀ, and the
 * first-order correction −δ that it asks for. It costs about three products with the one-site
 * Hamiltonian, and gives both the directions in which to expand the bond and the error estimate.
 */
final class TwoSiteResidual {
  private final EnlargedBlock behind;
  private final SiteTensor centre;
  private final EnlargedBlock ahead;
  private final SiteTensor next;
  private final double energy;

  /**
   * One sector of the residual.
   *
   * @param correction δ, from the enlarged block ahead to the one behind
   * @param variance |r|²
   * @param gain r·δ, the energy that the correction is expected to gain
   * @param noise a weighted random sample of the states X_w ψ that unfinished terms lead to. A term
   *     that ends beyond the next site leaves no trace in r until both bonds have its states.
   * @param weight the trace that correction and noise add to the density matrix
   */
  record Part(Matrix correction, double variance, double gain, Matrix noise, double weight) {}

  /** Takes a normalized centre of a given energy, and the isometry B of the next site. */
  TwoSiteResidual(
      EnlargedBlock behind,
      SiteTensor centre,
      EnlargedBlock ahead,
      SiteTensor next,
      double energy) {
    this.behind = behind;
    this.centre = centre;
    this.ahead = ahead;
    this.next = next;
    this.energy = energy;
  }

  /** No random matrix that a part or its sketch draws has more rows than this. */
  int largestSector() {
    return Math.max(centre.ahead().largestSector(), ahead.space().largestSector());
  }

  /** Computes the part in a sector of the block behind, without noise. */
  Part in(int sector, Blas blas) {
    return in(sector, 0, 0, 1, blas.scratch()::zeros, blas);
  }

  /** Computes the part in a sector of the block behind, with {@code samples} columns of noise. */
  Part in(
      int sector, int samples, SweepSettings settings, RandomMatrices.Source random, Blas blas) {
    return in(
        sector, samples, Math.sqrt(settings.noise() / samples), settings.expansion(), random, blas);
  }

  private Part in(
      int sector,
      int samples,
      double amplitude,
      double expansion,
      RandomMatrices.Source random,
      Blas blas) {
    int opposite = ahead.space().sector(behind.space().charge(sector));
    int rows = behind.space().dimension(sector);
    Matrix noise = blas.scratch().zeros(rows, samples);

    Matrix residual =
        opposite < 0 ? blas.scratch().matrix(rows, 0) : blockTerms(sector, opposite, blas);
    Matrix work = behind.workspace(sector, centre, blas);
    Matrix workAhead = opposite < 0 ? work : ahead.workspace(opposite, next, blas);
    for (int channel = MpoSite.FIRST_OPEN; channel < behind.mpo().channels(); channel++) {
      List<EnlargedBlock.Piece> pieces = behind.apply(channel, sector, centre, blas, work);
      if (pieces.isEmpty()) {
        continue;
      }
      if (amplitude > 0) {
        Matrix sample = random.next(pieces.get(0).rows().columns(), samples);
        for (EnlargedBlock.Piece piece : pieces) {
          blas.multiply(
              amplitude * piece.factor(), piece.rows(), sample, piece.within(noise), true);
        }
      }
      if (opposite >= 0) {
        addProducts(pieces, ahead.apply(channel, opposite, next, blas, workAhead), residual, blas);
      }
    }
    double variance = blas.dot(residual, residual);
    double gain = opposite < 0 ? 0 : precondition(residual, sector, opposite, blas);
    double weight = expansion * blas.dot(residual, residual) + blas.dot(noise, noise);
    return new Part(residual, variance, gain, noise, weight);
  }

  /** Turns r into δ, and gives r·δ. */
  private double precondition(Matrix residual, int sector, int opposite, Blas blas) {
    Matrix diagonal = blas.scratch().matrix(residual.rows(), residual.columns());
    Diagonal.write(behind.diagonals(sector), ahead.diagonals(opposite), diagonal, blas);
    return Loops.precondition(residual, diagonal, energy, Davidson.FLOOR, residual);
  }

  /** (H_behind + H_ahead − E) θ. */
  private Matrix blockTerms(int sector, int opposite, Blas blas) {
    Matrix left = centre.matrix().block(sector);
    Matrix right = next.matrix().block(opposite);
    if (left == null || right == null) {
      return blas.scratch()
          .zeros(behind.space().dimension(sector), ahead.space().dimension(opposite));
    }
    Matrix terms =
        blas.product(behind.applyHamiltonian(sector, left, energy, blas), right.transposed());
    blas.multiply(
        1, left, ahead.applyHamiltonian(opposite, right, 0, blas).transposed(), terms, true);
    return terms;
  }

  private static void addProducts(
      List<EnlargedBlock.Piece> lefts, List<EnlargedBlock.Piece> rights, Matrix sum, Blas blas) {
    for (EnlargedBlock.Piece right : rights) {
      Matrix columns = sum.columns(right.firstRow(), right.rows().rows());
      for (EnlargedBlock.Piece left : lefts) {
        double factor = left.factor() * right.factor();
        blas.multiply(factor, left.rows(), right.rows().transposed(), left.within(columns), true);
      }
    }
  }
}
