package org.spinladder.validation.internal.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.internal.exam.Size;
import org.spinladder.validation.internal.exam.Trait;

/**
 * What sets the failing problems apart from those that passed.
 *
 * @param failing those with the symptom, at least one
 * @param passing those that were answered without it
 */
record Contrast(List<Problem> failing, List<Problem> passing) {
  /** A trait is named if it rules out this share of the problems that are still in question. */
  private static final double TELLING = 0.08;

  /** A bound fits any sample a little, so it has to rule out more, and counts for less. */
  private static final double TELLING_BOUND = 0.2;

  private static final double WEIGHT_OF_A_BOUND = 0.7;

  private record Clue(String name, Predicate<Problem> test, boolean bound) {
    long ruledOut(List<Problem> problems) {
      return problems.stream().filter(test.negate()).count();
    }

    double worth(List<Problem> problems, int failures) {
      long count = ruledOut(problems);
      double least = (bound ? TELLING_BOUND : TELLING) * (problems.size() + failures);
      return count < least ? 0 : count * (bound ? WEIGHT_OF_A_BOUND : 1);
    }
  }

  /** Such as {@code only rings}. Each rules out the most passing problems that are still left. */
  List<String> shared() {
    List<Clue> clues = clues();
    List<String> names = new ArrayList<>();
    List<Problem> left = passing;
    while (true) {
      List<Problem> open = left;
      Clue best =
          Collections.max(
              clues, Comparator.comparingDouble(clue -> clue.worth(open, failing.size())));
      if (best.worth(open, failing.size()) == 0) {
        return names;
      }
      names.add("only " + best.name());
      left = open.stream().filter(best.test()).toList();
    }
  }

  /**
   * The mark of two faults: two traits, of which each failure has one, and with each of which most
   * problems fail, though most of the others pass.
   */
  Optional<List<Trait>> twoFaults() {
    if (Trait.sharedBy(failing).stream()
        .anyMatch(trait -> 2 * having(trait, passing) < passing.size())) {
      return Optional.empty();
    }
    List<Trait> suspects =
        Trait.all().stream()
            .filter(trait -> having(trait, failing) > having(trait, passing))
            .toList();
    List<List<Trait>> pairs = new ArrayList<>();
    for (int i = 0; i < suspects.size(); i++) {
      for (Trait earlier : suspects.subList(0, i)) {
        pairs.add(List.of(earlier, suspects.get(i)));
      }
    }
    return pairs.stream()
        .filter(pair -> havingEither(pair, failing) == failing.size())
        .filter(pair -> pair.stream().allMatch(trait -> having(trait, failing) < failing.size()))
        .filter(
            pair ->
                2 * havingEither(pair, passing) < passing.size()
                    && 10 * passing.size() > failing.size())
        .min(Comparator.comparingLong(pair -> havingEither(pair, passing)));
  }

  private List<Clue> clues() {
    List<Clue> clues = new ArrayList<>();
    Trait.sharedBy(failing)
        .forEach(trait -> clues.add(new Clue(trait.name(), trait.test(), false)));
    addBounds(clues, "N %s", problem -> problem.ladder().rungs());
    addBounds(clues, "|M| %s", problem -> Math.abs(problem.sector().sz()));
    addBounds(
        clues,
        "where the number of states with that M is %s",
        problem -> Size.of(problem).states());
    return clues;
  }

  private void addBounds(List<Clue> clues, String name, ToLongFunction<Problem> measure) {
    LongSummaryStatistics range = failing.stream().mapToLong(measure).summaryStatistics();
    long least = range.getMin();
    long most = range.getMax();
    if (least == most) {
      clues.add(
          new Clue(name.formatted("= " + least), p -> measure.applyAsLong(p) == least, false));
    } else {
      clues.add(new Clue(name.formatted("≥ " + least), p -> measure.applyAsLong(p) >= least, true));
      clues.add(new Clue(name.formatted("≤ " + most), p -> measure.applyAsLong(p) <= most, true));
    }
  }

  private static long having(Trait trait, List<Problem> problems) {
    return havingEither(List.of(trait), problems);
  }

  private static long havingEither(List<Trait> traits, List<Problem> problems) {
    return problems.stream().filter(p -> traits.stream().anyMatch(trait -> trait.holds(p))).count();
  }
}
