package org.spinladder.model.hphi;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spinladder.model.RefusedException;

/**
 * The exchange on one kind of bond, which HPhi gives whole or by components. What is not given is
 * 0.
 *
 * @param name HPhi's, such as {@code J1'}
 * @param transverse the factor of SˣSˣ + SʸSʸ
 * @param axial that of SᶻSᶻ
 * @param given the lines that set it
 */
record Exchange(String name, double transverse, double axial, List<Setting> given) {
  /** Room for the rounding of quotients of typed decimals, and no more. */
  private static final double ROUNDING = 1e-14;

  static Exchange take(String name, Settings settings) {
    Optional<Setting> whole = settings.take(name);
    List<Optional<Setting>> xyz =
        Stream.of("x", "y", "z").map(axis -> settings.take(name + axis)).toList();
    List<Setting> components = xyz.stream().flatMap(Optional::stream).toList();
    if (whole.isPresent()) {
      if (!components.isEmpty()) {
        throw components.get(0).refusal("conflicts with " + whole.get());
      }
      return new Exchange(name, whole.get().real(), whole.get().real(), List.of(whole.get()));
    }
    double[] j = xyz.stream().mapToDouble(part -> part.map(Setting::real).orElse(0.0)).toArray();
    if (j[0] != j[1]) {
      throw components
          .get(0)
          .refusal("cannot be represented: %1$sx and %1$sy must be equal".formatted(name));
    }
    if (j[0] == 0 && j[2] != 0) {
      throw xyz.get(2)
          .orElseThrow()
          .refusal("cannot be represented without %1$sx and %1$sy".formatted(name));
    }
    return new Exchange(name, j[0], j[2], components);
  }

  /** The anisotropy Δ that all bonds share. */
  static double commonDelta(List<Exchange> bonds) {
    List<Exchange> present = bonds.stream().filter(bond -> bond.transverse != 0).toList();
    double delta = present.isEmpty() ? 1 : present.get(0).delta();
    for (Exchange bond : present) {
      if (Math.abs(bond.delta() - delta) > ROUNDING * Math.abs(delta)) {
        throw bond.refusal(
            "cannot be represented: %1$sz/%1$sx must equal %2$sz/%2$sx"
                .formatted(bond.name, present.get(0).name));
      }
    }
    return delta;
  }

  /** Blames its last line, of which it must have one. */
  RefusedException refusal(String complaint) {
    return given.get(given.size() - 1).refusal(complaint);
  }

  private double delta() {
    return axial / transverse;
  }
}
