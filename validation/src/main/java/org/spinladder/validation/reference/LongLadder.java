package org.spinladder.validation.reference;

import java.util.List;
import org.spinladder.model.Ladder;

/**
 * A row of {@code long-ladders.csv}.
 *
 * @param ladder an open ladder
 * @param sz its total Sz
 * @param energy a variational ground-state energy
 * @param accuracy how far below it the true value may lie
 * @param source where it comes from
 */
public record LongLadder(Ladder ladder, int sz, double energy, double accuracy, String source) {
  /** Every row. */
  public static List<LongLadder> all() {
    ReferenceTable table = ReferenceTable.named("long-ladders.csv");
    return table.rows().stream()
        .map(
            row ->
                new LongLadder(
                    Ladder.open(row.integer("rungs"), row.couplings()),
                    row.integer("sz"),
                    row.number("energy"),
                    row.number("accuracy"),
                    table.source()))
        .toList();
  }
}
