package org.spinladder.validation.checks.landmarks;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.spectroscopy.Onset;

/**
 * How far the boundaries of a plateau lie from those of the first order, which is the limit α → 0.
 * Each is located in the same way on the same lengths in every model, so most of its error cancels.
 *
 * @param lower the onset in each model
 * @param upper the flank in each model
 */
record BoundaryShifts(Fraction fraction, Map<Model, Onset> lower, Map<Model, UpperFlank> upper) {
  /** J∥/J⊥ = 0.16: the shifts stand out, and the third order is still small. */
  static final double ALPHA = 0.05;

  static final List<Model> SHIFTED =
      List.of(Model.LADDER, Model.SECOND_ORDER, Model.HOPPING, Model.INTERACTION);

  /** The rings that the ladder can afford. */
  private static final List<Integer> RINGS = List.of(6, 12);

  static BoundaryShifts of(LandmarkContext context, Fraction fraction) {
    return new BoundaryShifts(
        fraction,
        inEachModel(model -> context.onset(model, ALPHA, fraction, RINGS)),
        inEachModel(model -> UpperFlank.of(context.solves, model, ALPHA, fraction)));
  }

  private static <T> Map<Model, T> inEachModel(Function<Model, T> locate) {
    return Stream.concat(SHIFTED.stream(), Stream.of(Model.FIRST_ORDER))
        .parallel()
        .collect(Collectors.toMap(Function.identity(), locate));
  }

  /**
   * On the longer ring. Its error is the change from the shorter one, plus that of the onset's own
   * error bar, whose two ends move by different amounts.
   */
  Estimate ofLower(Model model) {
    double[] shifts = new double[RINGS.size()];
    Arrays.setAll(
        shifts, ring -> onset(model, ring).value() - onset(Model.FIRST_ORDER, ring).value());
    double ends = Math.abs(onset(model, 1).error() - onset(Model.FIRST_ORDER, 1).error());
    return new Estimate(shifts[1], Math.abs(shifts[1] - shifts[0]) + ends);
  }

  Estimate ofUpper(Model model) {
    return flank(model).above(flank(Model.FIRST_ORDER));
  }

  UpperFlank flank(Model model) {
    return requireNonNull(upper.get(model));
  }

  private Estimate onset(Model model, int ring) {
    return requireNonNull(lower.get(model)).rings().get(ring).at();
  }
}
