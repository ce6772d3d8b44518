package org.spinladder.phasediagram.infinite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Groups the bands that coincide, and puts them in order. */
final class Multiplets {
  private static final Comparator<Band> HIGHEST_SZ =
      Comparator.comparingDouble(band -> -band.kind().sz());

  private Multiplets() {}

  /** Lowest in the field first. Among bands whose bottoms agree, the highest Sz leads. */
  static List<List<Band>> of(List<Band> bands, double field) {
    List<Band> left = new ArrayList<>(bands);
    left.sort(Comparator.comparingDouble(band -> bottom(band, field)));
    List<List<Band>> multiplets = new ArrayList<>();
    while (!left.isEmpty()) {
      Band lowest = left.get(0);
      Band leader =
          left.stream().filter(b -> level(b, lowest, field)).min(HIGHEST_SZ).orElse(lowest);
      List<Band> multiplet =
          left.stream()
              .filter(band -> band.equals(leader) || band.coincidesWith(leader, field))
              .sorted(HIGHEST_SZ)
              .toList();
      multiplets.add(multiplet);
      left.removeAll(multiplet);
    }
    return multiplets;
  }

  private static boolean level(Band a, Band b, double field) {
    return Band.agree(bottom(a, field), bottom(b, field), a.lowest().error() + b.lowest().error());
  }

  private static double bottom(Band band, double field) {
    return band.energy(band.lowest(), field);
  }
}
