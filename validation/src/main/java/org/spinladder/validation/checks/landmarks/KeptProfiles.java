package org.spinladder.validation.checks.landmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.spinladder.model.Ladder;
import org.spinladder.model.SpinState;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.order.MeasuredOrder;
import org.spinladder.phasediagram.order.OrderParameter;
import org.spinladder.phasediagram.order.OrderSolver;
import org.spinladder.phasediagram.order.Profile;
import org.spinladder.phasediagram.order.StateEngine;

/** Profiles of a model's states, each of which goes through the kept results. */
record KeptProfiles(Solves solves, Model model, Solves.Setting setting) implements StateEngine {
  /** Enough where a pattern is firm, or dies quickly. */
  static final int CAP = 128;

  /** In units of J∥. */
  private static final double TOLERANCE = 1e-4;

  /** The order of the ladder by the route of {@code ladder order}, from two seeds. */
  static MeasuredOrder order(
      Lab lab, Point point, Fraction fraction, List<Integer> rungs, int cap) {
    Solves.Setting fine = lab.solves.to(TOLERANCE * point.legs(), cap).narrowed();
    Solves.Setting rough = new Solves.Setting(10 * fine.tolerance(), fine.cap() / 2, 1, true);
    return new OrderSolver(
            new KeptProfiles(lab.solves, Model.LADDER, fine),
            new KeptProfiles(lab.solves, Model.LADDER, rough),
            1)
        .solve(new GapPlan(point.couplings(), false, fraction, rungs));
  }

  @Override
  public SpinState solve(Ladder ladder, int sz) {
    return model.state(solves.engine(setting), ladder, sz);
  }

  @Override
  public MeasuredOrder.Size measure(OrderParameter parameter, Ladder ladder, int sz) {
    String job = "%s in %s, %s, M = %s".formatted(parameter, model.name(), ladder, sz);
    List<Double> numbers =
        solves
            .keep(
                job, setting, vmps -> numbers(model.state(vmps, ladder, sz), parameter, ladder, sz))
            .numbers();
    double[] values = numbers.stream().skip(1).mapToDouble(Double::doubleValue).toArray();
    return new MeasuredOrder.Size(
        sz, Profile.of(parameter, values), numbers.get(0) <= setting.tolerance());
  }

  /** The error of the energy, and then the profile. */
  private static List<Double> numbers(
      SpinState state, OrderParameter parameter, Ladder ladder, int sz) {
    StateEngine solved = (l, m) -> state;
    double[] values = solved.measure(parameter, ladder, sz).profile().values();
    return DoubleStream.concat(DoubleStream.of(state.error()), Arrays.stream(values))
        .boxed()
        .toList();
  }
}
