package org.spinladder.reports.bench;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.spinladder.reports.page.Section;

/** What the workloads of a run are. */
final class Workloads {
  private static final String NOTATION =
      "Couplings are given as (J⊥, J1, J2). N counts the rungs, M is the total Sz, and m the number of states kept on a bond. A warm time leaves out the start of the process and its first runs.";

  private record Workload(Predicate<Sample> timedBy, String text) {}

  private static final List<Workload> ALL =
      List.of(
          named(
              "A",
              "A: the ground state of the open ladder (1, 0.1, 0.06) with N = 48 at M = 24. Strong rungs on the 1/2 plateau, which needs few states."),
          named(
              "B",
              "B: the ground state of the open ladder (1, 1, 0.6) with N = 48 at M = 16. Frustrated legs at 1/3, where patterns compete."),
          named(
              "C",
              "C: the ground state of the open ladder (1, 1, 0) with N = 64 at M = 0. The plain ladder, on which block2 can use SU(2)."),
          inGroups(
              "D: one sweep of the open ladder (1, 1, 0.6) with N = 144 at M = 48 and m = 1000, the largest size of the paper.",
              "large"),
          inGroups(
              "Scaling: single sweeps of the open ladder (1, 1, 0.6) at M = N/3, against N and against m.",
              "rungs",
              "states"),
          inGroups(
              "Exact diagonalization: the lowest level of the ladder (1, 1, 0.6) with N = 12 at M = 0, open and as a ring at k = 0. It is sought in all symmetry blocks, or in that of the ground state alone.",
              "ed"),
          named(
              "plain ladder", "Plain ladder: the infinite ladder (1, 1, 0) at zero magnetization."),
          named(
              "strong rungs",
              "Strong rungs: the infinite ladder (1, 0.1, 0.06), at the fraction of saturation that is named."),
          named(
              "weak rungs",
              "Weak rungs: the infinite ladder (0.156, 0.799, 0.581), or α = 0.45π and β = 0.2π, at 1/3 of saturation."),
          inGroups(
              "A scan: ladder scan of the 1/2 plateau at six points with α ≤ 0.15π, on ladders of 24, 36 and 48 rungs.",
              "scan"),
          inGroups(
              "Start-up: ladder energy on six rungs, which takes next to no time to solve.",
              "startup"),
          inGroups("Kernels: the inner operations of the engines, one at a time.", "kernels"));

  private Workloads() {}

  static Optional<Section> of(BenchmarkResults results) {
    Section section = Section.titled("Workloads").paragraph(NOTATION);
    for (Workload workload : ALL) {
      if (results.samples().stream().anyMatch(workload.timedBy())) {
        section = section.paragraph(workload.text());
      }
    }
    return Optional.of(section).filter(any -> !results.samples().isEmpty());
  }

  private static Workload named(String name, String text) {
    return new Workload(sample -> (sample.subject() + " ").startsWith(name + " "), text);
  }

  private static Workload inGroups(String text, String... groups) {
    return new Workload(sample -> List.of(groups).contains(sample.group()), text);
  }
}
