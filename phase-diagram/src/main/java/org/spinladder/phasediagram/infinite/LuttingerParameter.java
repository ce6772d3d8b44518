package org.spinladder.phasediagram.infinite;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.gap.Estimate;

/**
 * The Luttinger parameter from the variance of the Sz on one side of a cut, which grows with the
 * correlation length as K/(2π²) ln ξ. One chain of free fermions has K = 1.
 */
final class LuttingerParameter {
  private LuttingerParameter() {}

  static Optional<Estimate> of(StateSeries series) {
    if (!series.gapless()) {
      return Optional.empty();
    }
    SimpleRegression fit = fit(series.window(series.states()));
    return Optional.of(new Estimate(fit.getSlope(), 2 * fit.getSlopeStdErr()));
  }

  private static SimpleRegression fit(List<UniformState> states) {
    SimpleRegression fit = new SimpleRegression();
    for (UniformState state : states) {
      fit.addData(
          Math.log(state.transverseCorrelationLength()),
          2 * Math.PI * Math.PI * UniformObservables.of(state).szVariance());
    }
    return fit;
  }
}
