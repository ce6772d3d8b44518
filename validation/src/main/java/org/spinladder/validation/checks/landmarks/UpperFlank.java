package org.spinladder.validation.checks.landmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.order.MeasuredOrder;
import org.spinladder.phasediagram.order.OrderParameter;
import org.spinladder.reports.figure.CutFigure;

/**
 * The amplitude of period three as β leaves a plateau. No level crossing marks that boundary, and
 * past the flank the amplitude has a long tail, so the flank itself is what can be located.
 *
 * @param amplitudes for each length, by rising β
 * @param converged whether every state reached its tolerance
 */
record UpperFlank(List<List<CutFigure.At<Estimate>>> amplitudes, boolean converged) {
  private static final List<Integer> PERIODS = List.of(12, 20);
  private static final List<Double> BETAS = List.of(0.175, 0.185, 0.195, 0.205, 0.215, 0.225);

  /** Below the top of the plateau, near 0.5, and above what the ends induce without one. */
  private static final List<Double> HEIGHTS = List.of(0.3, 0.35);

  /** In units of J∥; the amplitudes then repeat to about 0.002. */
  private static final double TOLERANCE = 5e-4;

  private static final int CAP = 200;

  /** A triplet at each end makes the pattern fit on 3k + 1 rungs at 1/3, and on 3k + 2 at 2/3. */
  static UpperFlank of(Solves solves, Model model, double alpha, Fraction fraction) {
    int triplets = fraction.numerator();
    List<List<CutFigure.At<Estimate>>> amplitudes = new ArrayList<>();
    boolean converged = true;
    for (int periods : PERIODS) {
      List<CutFigure.At<Estimate>> cut = new ArrayList<>();
      for (double beta : BETAS) {
        Point point = new Point(alpha, beta);
        Ladder ladder = Ladder.open(3 * periods + triplets, point.couplings());
        MeasuredOrder.Size state =
            solves.of(
                model
                    .on(solves.vmps(TOLERANCE * point.legs(), CAP))
                    .profile(OrderParameter.PERIOD_THREE, ladder, triplets * (periods + 1)));
        Estimate amplitude = state.profile().amplitude();
        cut.add(new CutFigure.At<>(beta, amplitude));
        converged &= state.converged();
        if (cut.size() > 1 && amplitude.value() < HEIGHTS.get(0)) {
          break;
        }
      }
      amplitudes.add(cut);
    }
    return new UpperFlank(amplitudes, converged);
  }

  /** How far it lies above another, in units of π: the range over both lengths and both heights. */
  Estimate above(UpperFlank other) {
    var shifts =
        IntStream.range(0, PERIODS.size())
            .boxed()
            .flatMap(size -> HEIGHTS.stream().map(h -> place(size, h) - other.place(size, h)))
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    return new Estimate(
        (shifts.getMax() + shifts.getMin()) / 2, (shifts.getMax() - shifts.getMin()) / 2);
  }

  List<CutFigure.At<Estimate>> longest() {
    return amplitudes.get(amplitudes.size() - 1);
  }

  /** Where the amplitude sinks through a height; NaN if it does not. */
  private double place(int size, double height) {
    List<CutFigure.At<Estimate>> cut = amplitudes.get(size);
    for (int i = 1; i < cut.size(); i++) {
      double before = cut.get(i - 1).result().value();
      double after = cut.get(i).result().value();
      if (before >= height && after < height) {
        double share = (before - height) / (before - after);
        return cut.get(i - 1).x() + share * (cut.get(i).x() - cut.get(i - 1).x());
      }
    }
    return Double.NaN;
  }
}
