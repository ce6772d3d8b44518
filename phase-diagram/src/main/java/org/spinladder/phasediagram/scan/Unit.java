package org.spinladder.phasediagram.scan;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinladder.model.Energy;
import org.spinladder.phasediagram.gap.Task;

/** A part of a scan that one process can finish on its own. */
sealed interface Unit permits Unit.Point, Edge {
  /** The cells whose energies it reads, as far as those so far tell. */
  List<Cell> reads(Map<Task, Energy> known);

  /** The cells whose energies it is to solve. */
  List<Cell> owns(Map<Task, Energy> known);

  default Stream<Task> due(Map<Task, Energy> known) {
    return owns(known).stream().flatMap(cell -> cell.due(known).stream());
  }

  /** All plateaux of one point of the grid. */
  record Point(List<Cell> cells) implements Unit {
    @Override
    public List<Cell> reads(Map<Task, Energy> known) {
      return cells;
    }

    @Override
    public List<Cell> owns(Map<Task, Energy> known) {
      return cells;
    }
  }
}
