package org.spinladder.solver.internal.measure;

import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.tensor.Mps;
import org.spinladder.solver.internal.tensor.SiteTensor;

/** The scalar product of two states. */
public final class Overlap {
  private Overlap() {}

  /** ⟨a|b⟩ for states of one chain and one total charge. */
  public static double of(Mps a, Mps b, Blas blas) {
    try (Arena even = blas.newArena();
        Arena odd = blas.newArena()) {
      SiteTensor first = a.load(0, false, blas);
      Transfer transfer =
          Transfer.identity(first.fusion().bond(), first.fusion().site().group(), odd);
      for (int position = 0; position < a.sites(); position++) {
        Arena arena = position % 2 == 0 ? even : odd;
        arena.reset();
        blas.scratch().reset();
        transfer =
            transfer.across(
                a.load(position, false, blas), b.load(position, false, blas), arena, blas);
      }
      return transfer.matrix().elements().get(0, 0);
    }
  }
}
