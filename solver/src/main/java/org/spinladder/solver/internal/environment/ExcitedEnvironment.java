package org.spinladder.solver.internal.environment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.krylov.Gmres;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Plan;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * What the tensors B of a plane wave on one side of a site add to the effective Hamiltonian on that
 * site. It keeps mixed environments F, with one B anywhere behind the bond in the ket:
 *
 * <pre>F(n + 1) = Aᵀ (X[E(n)] B(n) + X[F(n)] Ã(n))</pre>
 *
 * <p>Here A and E belong to the ground state behind, and Ã to the one ahead. F gains a phase in
 * each cell, so all is held as a real and an imaginary part. See Zauner-Stauber et al., Phys. Rev.
 * B 97, 235155 (2018).
 *
 * <p>B is orthogonal to the left isometry. So on the left the overlap channel of F is zero, and on
 * the right the Hamiltonian channel is never needed. Each side sums one geometric series.
 */
public final class ExcitedEnvironment {
  private static final int PARTS = 2;

  private final FixedPoint behind;
  private final FixedPoint ahead;
  private final int sites;
  private final int summed;
  private final List<SiteTensor> bras = new ArrayList<>();
  private final List<SiteTensor> beyond = new ArrayList<>();
  private final TransferMatrix transfer;
  private final List<Part> parts = new ArrayList<>();
  private final List<Plan> stages = new ArrayList<>();
  private final Plan sources = new Plan();
  private final Plan closing = new Plan();
  private final Gmres gmres;
  private final Matrix series;
  private final Matrix solution;
  private final @Nullable Matrix fixedPoint;

  /** The real or the imaginary part of F. */
  private final class Part {
    final CellSum sum;

    /** By bond, with one more ahead of the cell. */
    final BlockMatrix[][] channels = new BlockMatrix[sites + 1][];

    /** The elements of all open channels on each bond. */
    final Matrix[] open = new Matrix[sites + 1];

    Part(Arena arena) {
      sum = new CellSum(transfer, arena);
      for (int bond = 0; bond <= sites; bond++) {
        MpoSite mpo = behind.block((bond + sites - 1) % sites).mpo();
        BlockMatrix.Shape neutral = transfer.shape(bond);
        List<BlockMatrix.Shape> shapes =
            IntStream.range(MpoSite.FIRST_OPEN, mpo.channels())
                .mapToObj(channel -> neutral.shifted(mpo.charge(channel)))
                .toList();
        open[bond] = arena.zeros(1, shapes.stream().mapToInt(BlockMatrix.Shape::size).sum());
        channels[bond] = new BlockMatrix[mpo.channels()];
        channels[bond][summed] = sum.value(bond);
        for (int i = 0, used = 0; i < shapes.size(); used += shapes.get(i++).size()) {
          channels[bond][MpoSite.FIRST_OPEN + i] = shapes.get(i).over(open[bond], used);
        }
      }
    }

    EnlargedBlock block(int position) {
      Fusion fusion = bras.get(position).fusion();
      return new EnlargedBlock(
          Environment.mixed(fusion.bond(), channels[position]),
          fusion,
          behind.block(position).mpo());
    }
  }

  /**
   * Plans the contractions, in scratch memory. Lists of tensors hold the real part and then the
   * imaginary one, each by position in this direction.
   *
   * @param excited B, as a pass from behind sees it
   * @param products where {@link #addTerms} adds, as a pass from ahead sees it
   * @param fixedPoint the eigenvector of eigenvalue one, if the mixed transfer matrix has one. It
   *     is left out of the series, to which it adds nothing
   */
  public ExcitedEnvironment(
      FixedPoint behind,
      FixedPoint ahead,
      boolean goingLeft,
      List<List<SiteTensor>> excited,
      List<List<SiteTensor>> products,
      @Nullable Matrix fixedPoint,
      Blas blas) {
    this.behind = behind;
    this.ahead = ahead;
    this.fixedPoint = fixedPoint;
    sites = behind.sites();
    summed = goingLeft ? MpoSite.IDENTITY : MpoSite.HAMILTONIAN;
    for (int position = 0; position < sites; position++) {
      bras.add(behind.isometry(position));
      beyond.add(ahead.isometry(sites - 1 - position).mirrored(blas));
    }
    Arena arena = blas.scratch();
    transfer = new TransferMatrix(bras, beyond, 0, arena);
    for (int part = 0; part < PARTS; part++) {
      parts.add(new Part(arena));
    }
    series = arena.matrix(1, PARTS * transfer.shape(0).size());
    solution = arena.matrix(1, series.size());
    gmres = new Gmres(series.size(), arena);
    Matrix work = FixedPoint.workspace(bras, beyond, arena);
    planOpenChannels(excited, work);
    for (int position = 0; position < sites; position++) {
      planSource(position, excited, work, blas);
      planClosing(position, products, blas);
    }
  }

  /**
   * Adds the terms of this side to the products.
   *
   * @param phase the angle by which B of the cell behind differs from B of this one
   * @param accuracy the residual that the linear solver may leave
   */
  public void addTerms(double phase, double accuracy, Blas blas) {
    double cos = Math.cos(phase);
    double sin = Math.sin(phase);
    if (summed == MpoSite.IDENTITY) {
      sumSeries(cos, sin, accuracy, blas);
    }
    for (Plan stage : stages) {
      stage.run(blas);
      for (int part = 0; part < PARTS; part++) {
        blas.add(cos, parts.get(part).open[sites], parts.get(part).open[0], false);
        blas.add(
            part == 0 ? -sin : sin, parts.get(1 - part).open[sites], parts.get(part).open[0], true);
      }
    }
    if (summed == MpoSite.HAMILTONIAN) {
      sumSeries(cos, sin, accuracy, blas);
    }
    closing.run(blas);
  }

  /** Solves x = e^(i phase) (T x + y). */
  private void sumSeries(double cos, double sin, double accuracy, Blas blas) {
    sources.run(blas);
    blas.clear(series);
    for (int part = 0; part < PARTS; part++) {
      addRotated(cos, sin, part, parts.get(part).sum.cellSource(blas), series, blas);
    }
    blas.clear(solution);
    gmres.solve(
        (x, product) -> {
          blas.add(1, x, product, false);
          for (int part = 0; part < PARTS; part++) {
            addRotated(-cos, -sin, part, transfer.apply(part(x, part), blas), product, blas);
          }
        },
        series,
        solution,
        accuracy,
        blas);
    for (int part = 0; part < PARTS; part++) {
      parts.get(part).sum.propagate(part(solution, part), blas);
    }
  }

  /** Adds cos + i sin times one part of a complex vector, less its share of the fixed point. */
  private void addRotated(double cos, double sin, int part, Matrix x, Matrix sum, Blas blas) {
    if (fixedPoint != null) {
      blas.add(-blas.dot(fixedPoint, x), fixedPoint, x, true);
    }
    blas.add(cos, x, part(sum, part), true);
    blas.add(part == 0 ? sin : -sin, x, part(sum, 1 - part), true);
  }

  private static Matrix part(Matrix complex, int part) {
    return complex.reshaped(part * complex.size() / PARTS, 1, complex.size() / PARTS);
  }

  private void planOpenChannels(List<List<SiteTensor>> excited, Matrix work) {
    for (List<CellChannel> stage : CellChannel.byDepth(behind.mpo())) {
      Plan plan = new Plan();
      for (CellChannel open : stage) {
        int position = open.position();
        SiteTensor bra = bras.get(position);
        for (int part = 0; part < PARTS; part++) {
          BlockMatrix sum = parts.get(part).channels[position + 1][open.channel()];
          SiteTensor b = excited.get(part).get(position);
          plan.clear(sum.elements());
          behind.block(position).addProjection(open.channel(), bra, b, sum, plan, work);
          parts
              .get(part)
              .block(position)
              .addProjection(open.channel(), bra, beyond.get(position), sum, plan, work);
        }
      }
      stages.add(plan);
    }
  }

  /** The block Hamiltonian is symmetric, so it is applied to the bra, once. */
  private void planSource(int position, List<List<SiteTensor>> excited, Matrix work, Blas blas) {
    SiteTensor bra = bras.get(position);
    BlockMatrix applied = applied(behind, position, summed, blas).transposed();
    for (int part = 0; part < PARTS; part++) {
      BlockMatrix source = parts.get(part).sum.source(position);
      sources.clear(source.elements());
      source.addProduct(1, applied, excited.get(part).get(position).matrix(), sources);
      if (summed == MpoSite.HAMILTONIAN) {
        parts
            .get(part)
            .block(position)
            .addProjection(summed, bra, beyond.get(position), source, sources, work);
      }
    }
  }

  /** Joins F behind a site with the site and the ground state ahead of it. */
  private void planClosing(int position, List<List<SiteTensor>> products, Blas blas) {
    int opposite = sites - 1 - position;
    for (int channel = 0; channel < parts.get(0).channels[position].length; channel++) {
      if (channel == MpoSite.partner(summed)) {
        continue;
      }
      BlockMatrix applied = applied(ahead, opposite, MpoSite.partner(channel), blas);
      for (int part = 0; part < PARTS; part++) {
        BlockMatrix mixed = parts.get(part).channels[position][channel];
        BlockMatrix product = products.get(part).get(opposite).matrix();
        product.forEachBlock(
            (charge, target) -> {
              Matrix left = applied.blockAt(charge);
              Matrix right = mixed.blockAt(charge);
              if (left != null && right != null) {
                closing.multiply(1, left, right.transposed(), target, true);
              }
            });
      }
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
