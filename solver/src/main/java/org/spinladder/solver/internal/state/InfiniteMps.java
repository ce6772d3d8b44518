package org.spinladder.solver.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.Isometries;
import org.spinladder.solver.internal.tensor.LocalBasis;
import org.spinladder.solver.internal.tensor.SiteTensor;
import org.spinladder.solver.internal.tensor.StoredTensor;

/**
 * A matrix-product state that repeats after a unit cell, in the mixed gauge … A_L A_L C A_R A_R ….
 * Bond n lies to the left of site n. The two gauges have bases of their own, which C joins. It is
 * immutable and on the heap; what it hands out are copies to compute with.
 */
public final class InfiniteMps {
  private final List<StoredTensor> left;
  private final List<StoredTensor> right;
  private final List<double[]> centres;

  /**
   * Copies the tensors.
   *
   * @param left A_L, from the first site on
   * @param right A_R as a pass from the right meets it, from the last site on
   * @param centres C on each bond
   */
  public InfiniteMps(List<SiteTensor> left, List<SiteTensor> right, List<BlockMatrix> centres) {
    this.left = left.stream().map(SiteTensor::store).toList();
    this.right = right.stream().map(SiteTensor::store).toList();
    this.centres = centres.stream().map(centre -> centre.elements().toArray()).toList();
  }

  /** For {@link MpsFormat}, which holds the tensors of each gauge as a finite state. */
  InfiniteMps(FiniteMps left, FiniteMps right, List<double[]> centres) {
    this.left = left.tensors();
    this.right = right.tensors();
    this.centres = centres;
  }

  List<StoredTensor> stored(boolean goingLeft) {
    return goingLeft ? right : left;
  }

  List<double[]> storedCentres() {
    return centres;
  }

  /** The state with a unit vector of definite charge on each site. The charges must sum to zero. */
  public static InfiniteMps product(List<LocalBasis> bases, List<double[]> vectors, Blas blas) {
    List<SiteTensor> sites = new ArrayList<>();
    List<BlockMatrix> centres = new ArrayList<>();
    Bond behind = Bond.single(0);
    for (int site = 0; site < bases.size(); site++) {
      LocalBasis basis = bases.get(site);
      double[] vector = vectors.get(site);
      Bond ahead = Bond.single(basis.group().add(behind.charge(0), basis.charge(vector)));
      SiteTensor tensor = SiteTensor.in(blas.scratch(), new Fusion(behind, basis), ahead);
      tensor.forEachSlice((state, charge, slice) -> slice.set(0, 0, vector[state]));
      sites.add(tensor);
      centres.add(Isometries.embedding(behind, behind, blas));
      behind = ahead;
    }
    return ofCentres(sites, centres, blas);
  }

  /** The state whose isometries best satisfy A_L C = A_C = C A_R, for square C. */
  public static InfiniteMps ofCentres(
      List<SiteTensor> sites, List<BlockMatrix> centres, Blas blas) {
    List<BlockMatrix> rotations = centres.stream().map(c -> Isometries.polar(c, blas)).toList();
    List<SiteTensor> left = new ArrayList<>();
    List<SiteTensor> right = new ArrayList<>();
    for (int site = 0; site < sites.size(); site++) {
      left.add(
          isometry(sites.get(site), rotations.get((site + 1) % sites.size()).transposed(), blas));
      right.add(0, isometry(sites.get(site).mirrored(blas), rotations.get(site), blas));
    }
    return new InfiniteMps(left, right, centres);
  }

  /** The polar factor of a tensor, times a rotation of the bond ahead. */
  public static SiteTensor isometry(SiteTensor centre, BlockMatrix rotation, Blas blas) {
    BlockMatrix matrix = Isometries.polar(centre.matrix(), blas).times(rotation, blas);
    return new SiteTensor(centre.fusion(), matrix.columns(), matrix);
  }

  public int sites() {
    return left.size();
  }

  /** The largest dimension of any bond. */
  public int bondDimension() {
    return left.stream().mapToInt(tensor -> tensor.ahead().dimension()).max().orElseThrow();
  }

  /** The number of states on all bonds of the cell together. */
  public int states() {
    return left.stream().mapToInt(tensor -> tensor.ahead().dimension()).sum();
  }

  /** The isometries of one gauge, in the order in which a pass from that side meets them. */
  public List<SiteTensor> isometries(boolean goingLeft, Arena arena) {
    return (goingLeft ? right : left).stream().map(tensor -> tensor.load(arena)).toList();
  }

  /** C on a bond; those beyond the cell repeat. */
  public BlockMatrix centre(int bond, Arena arena) {
    int index = bond % sites();
    Bond columns = right.get((sites() - index) % sites()).behind();
    BlockMatrix centre = BlockMatrix.neutral(left.get(index).behind(), columns).in(arena);
    centre.elements().load(centres.get(index));
    return centre;
  }

  /** A_C = A_L C on a site, in scratch memory. */
  public SiteTensor siteCentre(int site, Blas blas) {
    SiteTensor isometry = left.get(site % sites()).load(blas.scratch());
    BlockMatrix matrix = isometry.matrix().times(centre(site + 1, blas.scratch()), blas);
    return new SiteTensor(isometry.fusion(), matrix.columns(), matrix);
  }

  /** The first sites as a finite state, whose end bonds stand for all that lies beyond. */
  public FiniteMps window(int length, Blas blas) {
    List<StoredTensor> tensors = new ArrayList<>();
    for (int site = 0; site < length - 1; site++) {
      tensors.add(left.get(site % sites()));
    }
    tensors.add(siteCentre(length - 1, blas).store());
    return new FiniteMps(tensors, false);
  }

  /**
   * The same state with further states of no weight on its bonds: the new columns of isometries.
   */
  public InfiniteMps extended(List<SiteTensor> wideLeft, List<SiteTensor> wideRight, Blas blas) {
    List<SiteTensor> newLeft = joined(wideLeft, blas);
    List<SiteTensor> newRight = joined(wideRight, blas);
    List<BlockMatrix> padded = new ArrayList<>();
    for (int bond = 0; bond < sites(); bond++) {
      BlockMatrix centre = centre(bond, blas.scratch());
      Bond rows = newLeft.get(bond).fusion().bond();
      Bond columns = newRight.get((sites() - bond) % sites()).fusion().bond();
      padded.add(
          Isometries.embedding(rows, centre.rows(), blas)
              .times(centre, blas)
              .times(Isometries.embedding(centre.columns(), columns, blas), blas));
    }
    return new InfiniteMps(newLeft, newRight, padded);
  }

  /**
   * The same state with every basis widened to all states of the nearest site on its side. A tensor
   * that is put in between then reaches one site further to each side.
   */
  public InfiniteMps padded(Blas blas) {
    Function<Boolean, List<SiteTensor>> completed =
        goingLeft ->
            isometries(goingLeft, blas.scratch()).stream()
                .map(isometry -> Isometries.completed(isometry, blas))
                .toList();
    return extended(completed.apply(false), completed.apply(true), blas);
  }

  /** The same state in other bases, which are the columns of a rotation behind each isometry. */
  public InfiniteMps rotated(List<BlockMatrix> ofLeft, List<BlockMatrix> ofRight, Blas blas) {
    List<BlockMatrix> rotated = new ArrayList<>();
    for (int bond = 0; bond < sites(); bond++) {
      rotated.add(
          ofLeft
              .get(bond)
              .transposed()
              .times(centre(bond, blas.scratch()), blas)
              .times(ofRight.get((sites() - bond) % sites()), blas));
    }
    return new InfiniteMps(rotated(false, ofLeft, blas), rotated(true, ofRight, blas), rotated);
  }

  private List<SiteTensor> rotated(boolean goingLeft, List<BlockMatrix> rotations, Blas blas) {
    List<SiteTensor> tensors = isometries(goingLeft, blas.scratch());
    return IntStream.range(0, sites())
        .mapToObj(
            n ->
                tensors
                    .get(n)
                    .between(rotations.get(n).transposed(), rotations.get((n + 1) % sites()), blas))
        .toList();
  }

  /** Gives each tensor rows of zeros for the new columns of the one behind it. */
  private static List<SiteTensor> joined(List<SiteTensor> wide, Blas blas) {
    List<SiteTensor> joined = new ArrayList<>();
    Bond behind = wide.get(wide.size() - 1).ahead();
    for (SiteTensor tensor : wide) {
      joined.add(tensor.after(Isometries.embedding(behind, tensor.fusion().bond(), blas), blas));
      behind = tensor.ahead();
    }
    return joined;
  }
}
