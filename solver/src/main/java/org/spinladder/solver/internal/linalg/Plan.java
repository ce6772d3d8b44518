package org.spinladder.solver.internal.linalg;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operations recorded once and replayed many times, with no allocation and no look-up. */
public final class Plan implements Operations {
  private record Step(
      double alpha, @Nullable Matrix a, @Nullable Matrix b, Matrix c, boolean accumulate) {}

  private final List<Step> steps = new ArrayList<>(80);

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, Matrix c, boolean accumulate) {
    steps.add(new Step(alpha, a, b, c, accumulate));
  }

  @Override
  public void add(double alpha, Matrix a, Matrix c, boolean accumulate) {
    steps.add(new Step(alpha, a, null, c, accumulate));
  }

  @Override
  public void clear(Matrix c) {
    steps.add(new Step(0, null, null, c, false));
  }

  /** Does the recorded operations on what their matrices hold now. */
  public void run(Blas blas) {
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step.a == null) {
        blas.clear(step.c);
      } else if (step.b == null) {
        blas.add(step.alpha, step.a, step.c, step.accumulate);
      } else {
        blas.multiply(step.alpha, step.a, step.b, step.c, step.accumulate);
      }
    }
  }
}
