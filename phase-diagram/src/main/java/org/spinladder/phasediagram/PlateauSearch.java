package org.spinladder.phasediagram;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.spinladder.model.Ladder;

/** Finds the steps, near simple fractions, that are much wider than those around them. */
final class PlateauSearch {
  private static final int LONGEST_PERIOD = 4;
  private static final double CONTRAST = 1.5;

  private final int rungs;
  private final List<Step> steps;

  PlateauSearch(Ladder ladder, List<Step> steps) {
    this.rungs = ladder.rungs();
    this.steps = steps;
  }

  List<Plateau> plateaux() {
    List<Plateau> found = new ArrayList<>();
    for (int sz = 3; sz + 3 < rungs; sz++) {
      int divisor = BigInteger.valueOf(sz).gcd(BigInteger.valueOf(rungs)).intValue();
      if (rungs / divisor <= LONGEST_PERIOD) {
        int last = width(sz + 1) > width(sz) / 2 ? sz + 1 : sz;
        double flank = Math.max(width(sz - 1), width(sz - 2));
        flank = Math.max(flank, Math.max(width(last + 1), width(last + 2)));
        if (Math.max(width(sz), width(last)) > CONTRAST * flank) {
          double error = 0;
          for (int m : new int[] {sz - 1, sz, last, last + 1}) {
            error += steps.get(m).error();
          }
          double from = steps.get(sz).from();
          double to = steps.get(last).to();
          found.add(new Plateau(sz / divisor, rungs / divisor, sz, last, from, to, error));
        }
      }
    }
    return List.copyOf(found);
  }

  private double width(int sz) {
    return steps.get(sz).width();
  }
}
