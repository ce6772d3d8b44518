package org.spinladder.solver.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.LocalBasis;
import org.spinladder.solver.internal.tensor.SiteTensor;
import org.spinladder.solver.internal.tensor.StoredTensor;

/** Sums of matrix-product states, and their images under symmetries. */
public final class Superposition {
  private Superposition() {}

  /** The state a + factor · b, whose bonds are the direct sums of theirs. It is not normalized. */
  public static FiniteMps of(FiniteMps a, double factor, FiniteMps b, Blas blas) {
    List<StoredTensor> tensors = new ArrayList<>();
    for (int position = 0; position < a.sites(); position++) {
      blas.scratch().reset();
      SiteTensor first = a.load(position, false, blas);
      SiteTensor second = b.load(position, false, blas);
      Bond behind = position == 0 ? first.fusion().bond() : tensors.get(position - 1).ahead();
      Bond ahead = position == a.sites() - 1 ? first.ahead() : first.ahead().plus(second.ahead());
      SiteTensor sum =
          SiteTensor.in(blas.scratch(), new Fusion(behind, first.fusion().site()), ahead);
      Loops.clear(sum.matrix().elements());
      first.forEachSlice(
          (state, charge, slice) -> {
            Matrix whole = Objects.requireNonNull(sum.slice(state, charge));
            blas.add(1, slice, whole.rows(0, slice.rows()).columns(0, slice.columns()), true);
          });
      double scale = position == 0 ? factor : 1;
      second.forEachSlice(
          (state, charge, slice) -> {
            Matrix whole = Objects.requireNonNull(sum.slice(state, charge));
            Matrix rows = whole.rows(whole.rows() - slice.rows(), slice.rows());
            blas.add(
                scale,
                slice,
                rows.columns(whole.columns() - slice.columns(), slice.columns()),
                true);
          });
      tensors.add(sum.store());
    }
    return new FiniteMps(tensors, false);
  }

  /** The state with the order of its sites reversed. */
  public static FiniteMps reflected(FiniteMps state, LocalBasis basis, Blas blas) {
    LongUnaryOperator label = charge -> basis.group().subtract(state.charge(), charge);
    return relabelled(state, !state.leftward(), basis, label, IntUnaryOperator.identity(), blas);
  }

  /** A neutral state with every site's state replaced by the one of opposite charge. */
  public static FiniteMps conjugated(FiniteMps state, LocalBasis basis, Blas blas) {
    return relabelled(
        state, state.leftward(), basis, basis.group()::negate, basis::conjugate, blas);
  }

  private static FiniteMps relabelled(
      FiniteMps original,
      boolean leftward,
      LocalBasis basis,
      LongUnaryOperator label,
      IntUnaryOperator states,
      Blas blas) {
    List<StoredTensor> tensors = new ArrayList<>();
    for (StoredTensor stored : original.tensors()) {
      blas.scratch().reset();
      Fusion fusion =
          new Fusion(stored.behind().relabelled(label), leftward ? basis.mirrored() : basis);
      SiteTensor image = SiteTensor.in(blas.scratch(), fusion, stored.ahead().relabelled(label));
      stored
          .load(blas.scratch())
          .forEachSlice(
              (state, charge, slice) -> {
                Matrix target = image.slice(states.applyAsInt(state), label.applyAsLong(charge));
                blas.add(1, slice, Objects.requireNonNull(target), false);
              });
      tensors.add(image.store());
    }
    return new FiniteMps(tensors, leftward);
  }
}
