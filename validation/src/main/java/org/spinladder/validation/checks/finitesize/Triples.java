package org.spinladder.validation.checks.finitesize;

import java.util.ArrayList;
import java.util.List;

/** The ways to choose three lengths for an extrapolation. */
final class Triples {
  private Triples() {}

  /** Each is in the order of the list. */
  static List<List<Integer>> of(List<Integer> rungs) {
    List<List<Integer>> triples = new ArrayList<>();
    for (int c = 0; c < rungs.size(); c++) {
      for (int b = 0; b < c; b++) {
        for (int a = 0; a < b; a++) {
          triples.add(List.of(rungs.get(a), rungs.get(b), rungs.get(c)));
        }
      }
    }
    return triples;
  }
}
