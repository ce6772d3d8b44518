package org.spinladder.phasediagram.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;

/**
 * One plateau of one model, and the lengths from which it is extrapolated.
 *
 * @param couplings the exchange constants
 * @param periodic whether the ladders are rings
 * @param fraction where the plateau is sought
 * @param rungs the lengths, which are put in ascending order
 */
public record GapPlan(
    Couplings couplings, boolean periodic, Fraction fraction, List<Integer> rungs) {
  /** Refuses a length that is given twice, or that the fraction does not divide. */
  public GapPlan {
    if (rungs.isEmpty()) {
      throw new RefusedException("A gap needs at least one number of rungs.");
    }
    rungs = rungs.stream().sorted().toList();
    for (int i = 0; i < rungs.size(); i++) {
      int length = rungs.get(i);
      fraction.sz(new Ladder(length, couplings, periodic).rungs());
      if (i > 0 && rungs.get(i - 1) == length) {
        throw new RefusedException("The size " + length + " is given twice.");
      }
    }
  }

  /** The first start of every sector that is needed, the longest ladder first. */
  public List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (Window window : windows()) {
      tasks.addAll(0, window.sectors().stream().map(m -> new Task(window.ladder(), m, 0)).toList());
    }
    return tasks;
  }

  /** The further starts that are due, given the energies so far: one for each suspect sector. */
  public List<Task> rechecks(Map<Task, Energy> known) {
    List<Task> tasks = new ArrayList<>();
    for (Window window : solvedWindows(known)) {
      IntFunction<Starts> solved = m -> starts(known, window.ladder(), m);
      for (int m : window.aboveChord(solved)) {
        int count = solved.apply(m).results().size();
        if (count < Starts.MOST && !solved.apply(m).confirmed()) {
          tasks.add(new Task(window.ladder(), m, count));
        }
      }
    }
    return tasks;
  }

  /** The plateau as far as these energies tell; a length that lacks one is left out. */
  public PlateauGap analyse(Map<Task, Energy> known) {
    return new PlateauGap(
        this,
        solvedWindows(known).stream()
            .map(window -> window.gap(m -> starts(known, window.ladder(), m)))
            .toList());
  }

  private List<Window> windows() {
    return rungs.stream()
        .map(n -> new Window(new Ladder(n, couplings, periodic), fraction.sz(n)))
        .toList();
  }

  private List<Window> solvedWindows(Map<Task, Energy> known) {
    return windows().stream()
        .filter(
            w -> w.sectors().stream().allMatch(m -> known.containsKey(new Task(w.ladder(), m, 0))))
        .toList();
  }

  private static Starts starts(Map<Task, Energy> known, Ladder ladder, int sz) {
    return new Starts(
        IntStream.range(0, Starts.MOST)
            .mapToObj(start -> known.get(new Task(ladder, sz, start)))
            .takeWhile(Objects::nonNull)
            .toList());
  }
}
