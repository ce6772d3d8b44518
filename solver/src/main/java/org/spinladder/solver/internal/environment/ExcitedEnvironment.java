package org.spinladder.solver.internal.environment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.krylov.Gmres;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Operations;
import org.spinladder.solver.internal.linalg.Plan;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.ComplexScalars;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.PhaseFactor;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * What the tensors B of a plane wave on one side of a site add to the effective Hamiltonian on that
 * site. It keeps mixed environments F, with one B anywhere behind the bond in the ket:
 *
 * <pre>F(n + 1) = Aᵀ (X[E(n)] B(n) + X[F(n)] Ã(n))</pre>
 *
 * <p>Here A and E belong to the ground state behind, and Ã to the one ahead. F gains a phase in
 * each cell, so it is complex. See Zauner-Stauber et al., Phys. Rev. B 97, 235155 (2018).
 *
 * <p>B is orthogonal to the left isometry. So on the left the overlap channel of F is zero, and on
 * the right the Hamiltonian channel is never needed. Each side sums one geometric series.
 */
public final class ExcitedEnvironment {
  private final FixedPoint behind;
  private final FixedPoint ahead;
  private final ComplexScalars complex;
  private final int sites;
  private final int summed;
  private final List<SiteTensor> bras = new ArrayList<>();
  private final List<SiteTensor> beyond = new ArrayList<>();
  private final TransferMatrix transfer;
  private final CellSum sum;

  /** F by bond, with one more ahead of the cell, and by channel. */
  private final BlockMatrix[][] channels;

  private final List<Plan> stages = new ArrayList<>();
  private final Plan sources = new Plan();
  private final Plan closing = new Plan();
  private final PhaseFactor openPhase;
  private final PhaseFactor summedPhase;
  private final Matrix entering;
  private final Matrix leaving;
  private final Gmres gmres;
  private final Matrix series;
  private final Matrix solution;

  /** The eigenvector of eigenvalue one and i times it, if there is one. */
  private final List<Matrix> fixedPoints = new ArrayList<>();

  /**
   * Plans the contractions, in scratch memory. Lists of tensors go by position in this direction.
   *
   * @param complex holds B and the products
   * @param excited B, as a pass from behind sees it
   * @param products where {@link #addTerms} adds, as a pass from ahead sees it
   * @param fixedPoint the eigenvector of eigenvalue one, if the mixed transfer matrix has one. It
   *     is left out of the series, to which it adds nothing
   */
  public ExcitedEnvironment(
      FixedPoint behind,
      FixedPoint ahead,
      boolean goingLeft,
      ComplexScalars complex,
      List<SiteTensor> excited,
      List<SiteTensor> products,
      @Nullable BlockMatrix fixedPoint,
      Blas blas) {
    this.behind = behind;
    this.ahead = ahead;
    this.complex = complex;
    sites = behind.sites();
    summed = goingLeft ? MpoSite.IDENTITY : MpoSite.HAMILTONIAN;
    for (int position = 0; position < sites; position++) {
      bras.add(behind.isometry(position));
      beyond.add(ahead.isometry(sites - 1 - position).mirrored(blas));
    }
    transfer = new TransferMatrix(bras, beyond, 0, complex);
    sum = new CellSum(transfer);
    channels = new BlockMatrix[sites + 1][];
    Matrix[] open = new Matrix[sites + 1];
    for (int bond = 0; bond <= sites; bond++) {
      open[bond] = layOut(bond, blas);
    }
    entering = open[0];
    leaving = open[sites];
    openPhase = new PhaseFactor(openShapes(0));
    summedPhase = new PhaseFactor(List.of(transfer.shape(0)));
    Arena arena = blas.scratch();
    series = arena.matrix(1, 2 * transfer.shape(0).size());
    solution = arena.matrix(1, series.size());
    gmres = new Gmres(series.size(), arena);
    for (int part = 0; fixedPoint != null && part <= ComplexScalars.IMAGINARY; part++) {
      fixedPoints.add(asPart(fixedPoint, part, blas));
    }
    Matrix work = complex.row(FixedPoint.workspace(bras, beyond));
    planOpenChannels(excited, work, blas);
    for (int position = 0; position < sites; position++) {
      planSource(position, excited.get(position), work, blas);
      planClosing(position, products.get(sites - 1 - position), blas);
    }
  }

  /**
   * Adds the terms of this side to the products.
   *
   * @param phase the angle by which B of the cell behind differs from B of this one
   * @param accuracy the residual that the linear solver may leave
   */
  public void addTerms(double phase, double accuracy, Blas blas) {
    if (summed == MpoSite.IDENTITY) {
      sumSeries(phase, accuracy, blas);
    }
    for (Plan stage : stages) {
      stage.run(blas);
      openPhase.turn(phase, leaving, entering);
    }
    if (summed == MpoSite.HAMILTONIAN) {
      sumSeries(phase, accuracy, blas);
    }
    closing.run(blas);
  }

  /** Solves x = e^(i phase) (T x + y). */
  private void sumSeries(double phase, double accuracy, Blas blas) {
    sources.run(blas);
    summedPhase.turn(phase, withoutFixedPoint(sum.cellSource(blas), blas), series);
    blas.clear(solution);
    gmres.solve(
        (x, product) -> {
          Matrix carried = withoutFixedPoint(transfer.apply(x, blas), blas);
          summedPhase.turn(phase + Math.PI, carried, product);
          blas.add(1, x, product, true);
        },
        series,
        solution,
        accuracy,
        blas);
    sum.propagate(solution, blas);
  }

  private Matrix withoutFixedPoint(Matrix x, Blas blas) {
    for (Matrix fixedPoint : fixedPoints) {
      blas.add(-blas.dot(fixedPoint, x), fixedPoint, x, true);
    }
    return x;
  }

  /** The raw numbers of a complex matrix of which one part is given, and the other zero. */
  private Matrix asPart(BlockMatrix real, int part, Blas blas) {
    BlockMatrix whole = complex.matrix(transfer.shape(0));
    blas.clear(transfer.raw(whole));
    real.forEachBlock(
        (charge, block) ->
            blas.add(
                1,
                block,
                complex.part(Objects.requireNonNull(whole.blockAt(charge)), part),
                false));
    return transfer.raw(whole);
  }

  private List<BlockMatrix.Shape> openShapes(int bond) {
    MpoSite mpo = behind.mpo().get((bond + sites - 1) % sites);
    return IntStream.range(MpoSite.FIRST_OPEN, mpo.channels())
        .mapToObj(channel -> transfer.shape(bond).shifted(mpo.charge(channel)))
        .toList();
  }

  /** Makes the channels of a bond, and gives the raw numbers of all open ones. */
  private Matrix layOut(int bond, Blas blas) {
    List<BlockMatrix.Shape> shapes = openShapes(bond);
    Matrix open = complex.row(shapes.stream().mapToInt(BlockMatrix.Shape::size).sum());
    channels[bond] = new BlockMatrix[MpoSite.FIRST_OPEN + shapes.size()];
    channels[bond][summed] = sum.value(bond);
    for (int i = 0, used = 0; i < shapes.size(); used += shapes.get(i++).size()) {
      channels[bond][MpoSite.FIRST_OPEN + i] = shapes.get(i).over(open, used);
    }
    blas.clear(complex.raw(open));
    return complex.raw(open);
  }

  /** Adds Aᵀ X_w[F] Ã to a matrix. */
  private void carry(int position, int channel, BlockMatrix target, Plan plan, Matrix work) {
    Fusion fusion = bras.get(position).fusion();
    new EnlargedBlock(
            Environment.mixed(fusion.bond(), channels[position]),
            fusion,
            behind.mpo().get(position))
        .addProjection(
            channel, bras.get(position), beyond.get(position), target, complex.on(plan), work);
  }

  private void planOpenChannels(List<SiteTensor> excited, Matrix work, Blas blas) {
    for (List<CellChannel> stage : CellChannel.byDepth(behind.mpo())) {
      Plan plan = new Plan();
      for (CellChannel open : stage) {
        int position = open.position();
        BlockMatrix target = channels[position + 1][open.channel()];
        plan.clear(transfer.raw(target));
        insert(position, open.channel(), excited.get(position), target, plan, work, blas);
        carry(position, open.channel(), target, plan, work);
      }
      stages.add(plan);
    }
  }

  private void planSource(int position, SiteTensor b, Matrix work, Blas blas) {
    BlockMatrix source = sum.source(position);
    sources.clear(transfer.raw(source));
    insert(position, summed, b, source, sources, work, blas);
    if (summed == MpoSite.HAMILTONIAN) {
      carry(position, summed, source, sources, work);
    }
  }

  /** Adds Aᵀ X_w[E] B. Where the transpose of X_w is known, that is applied to A, once. */
  private void insert(
      int position,
      int channel,
      SiteTensor b,
      BlockMatrix target,
      Plan plan,
      Matrix work,
      Blas blas) {
    MpoSite mpo = behind.mpo().get(position);
    Operations operations = complex.on(plan);
    if (mpo.transpose(channel) < 0) {
      behind
          .block(position)
          .addProjection(channel, bras.get(position), b, target, operations, work);
      return;
    }
    BlockMatrix applied = applied(behind, position, mpo.transpose(channel), blas);
    target.forEachBlock(
        (charge, block) -> {
          long ket = b.fusion().site().group().subtract(charge, mpo.charge(channel));
          Matrix left = applied.blockAt(ket);
          Matrix right = b.matrix().blockAt(ket);
          if (left != null && right != null) {
            operations.multiply(1, left.transposed(), right, block, true);
          }
        });
  }

  /** Joins F behind a site with the site and the ground state ahead of it. */
  private void planClosing(int position, SiteTensor product, Blas blas) {
    Operations operations = complex.on(closing);
    for (int channel = 0; channel < channels[position].length; channel++) {
      if (channel == MpoSite.partner(summed)) {
        continue;
      }
      BlockMatrix applied = applied(ahead, sites - 1 - position, MpoSite.partner(channel), blas);
      BlockMatrix mixed = channels[position][channel];
      product
          .matrix()
          .forEachBlock(
              (charge, target) -> {
                Matrix left = applied.blockAt(charge);
                Matrix right = mixed.blockAt(charge);
                if (left != null && right != null) {
                  operations.multiply(1, left, right.transposed(), target, true);
                }
              });
    }
  }

  /** X_w A for the isometry of a ground state. */
  private static BlockMatrix applied(FixedPoint side, int position, int channel, Blas blas) {
    SiteTensor isometry = side.isometry(position);
    return channel == MpoSite.IDENTITY
        ? isometry.matrix()
        : side.block(position).product(channel, isometry, side.energy(), blas);
  }
}
