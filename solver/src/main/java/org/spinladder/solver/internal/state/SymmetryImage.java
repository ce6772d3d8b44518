package org.spinladder.solver.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.ChargeGroup;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.Isometries;
import org.spinladder.solver.internal.tensor.LocalBasis;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * A symmetry that takes an infinite state to an equivalent one: a translation, and a sign on each
 * state of a site. The image may also be given other labels, so that a tensor which joins the
 * original to it carries a charge.
 *
 * @param shift site n of the image is site n + shift of the original
 * @param signs the factor on each state of a site, for each site of the cell
 * @param charge what is added to the labels of the first bond
 */
public record SymmetryImage(int shift, List<double[]> signs, long charge) {
  /** Whether it changes nothing. */
  public boolean isIdentity() {
    return shift == 0
        && charge == 0
        && signs.stream().flatMapToDouble(Arrays::stream).allMatch(sign -> sign == 1);
  }

  /** Whether any tensor with this charge joins a state to its image and is orthogonal to A_L. */
  public boolean joins(InfiniteMps state, Blas blas) {
    List<SiteTensor> left = state.isometries(false, blas.scratch());
    List<SiteTensor> right = of(state, blas).isometries(true, blas.scratch());
    return IntStream.range(0, state.sites())
        .anyMatch(
            site -> {
              Bond ahead = right.get(state.sites() - 1 - site).fusion().bond();
              return BlockMatrix.neutral(Isometries.unused(left.get(site)), ahead).size() > 0;
            });
  }

  /** The image, with the original's basis on each site. */
  public InfiniteMps of(InfiniteMps state, Blas blas) {
    int sites = state.sites();
    List<SiteTensor> left = state.isometries(false, blas.scratch());
    List<SiteTensor> right = state.isometries(true, blas.scratch());
    ChargeGroup group = left.get(0).fusion().site().group();
    List<SiteTensor> newLeft = new ArrayList<>();
    List<SiteTensor> newRight = new ArrayList<>();
    List<BlockMatrix> centres = new ArrayList<>();
    long before = charge;
    for (int site = 0; site < sites; site++) {
      int source = (site + shift) % sites;
      LocalBasis basis = left.get(site).fusion().site();
      long offset = group.subtract(basis.charge(0), left.get(source).fusion().site().charge(0));
      long after = group.add(before, offset);
      double[] sign = signs.get(site);
      newLeft.add(relabelled(left.get(source), basis, sign, before, after, blas));
      newRight.add(
          0,
          relabelled(right.get(sites - 1 - source), basis.mirrored(), sign, after, before, blas));
      centres.add(relabelled(state.centre(source, blas.scratch()), group, before, blas));
      before = after;
    }
    return new InfiniteMps(newLeft, newRight, centres);
  }

  private static SiteTensor relabelled(
      SiteTensor tensor, LocalBasis basis, double[] signs, long behind, long ahead, Blas blas) {
    ChargeGroup group = basis.group();
    SiteTensor image =
        SiteTensor.in(
            blas.scratch(),
            new Fusion(tensor.fusion().bond().relabelled(label -> group.add(label, behind)), basis),
            tensor.ahead().relabelled(label -> group.add(label, ahead)));
    tensor.forEachSlice(
        (state, label, slice) ->
            blas.add(
                signs[state],
                slice,
                Objects.requireNonNull(image.slice(state, group.add(label, ahead))),
                false));
    return image;
  }

  private static BlockMatrix relabelled(BlockMatrix centre, ChargeGroup group, long by, Blas blas) {
    LongUnaryOperator label = old -> group.add(old, by);
    BlockMatrix image =
        BlockMatrix.neutral(centre.rows().relabelled(label), centre.columns().relabelled(label))
            .in(blas.scratch());
    centre.forEachBlock(
        (old, block) ->
            blas.add(
                1, block, Objects.requireNonNull(image.blockAt(label.applyAsLong(old))), false));
    return image;
  }
}
