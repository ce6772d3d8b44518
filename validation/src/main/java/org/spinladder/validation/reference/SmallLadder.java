package org.spinladder.validation.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;

/**
 * A row of {@code small-ladders.csv}.
 *
 * @param ladder the ladder
 * @param sector the sector
 * @param dimension its number of states
 * @param levels its lowest energies to twelve decimals, ascending and with multiplicity
 * @param source where they come from
 */
public record SmallLadder(
    Ladder ladder, Sector sector, long dimension, List<Double> levels, String source) {
  /** Every row. */
  public static List<SmallLadder> all() {
    ReferenceTable table = ReferenceTable.named("small-ladders.csv");
    return table.rows().stream().map(row -> of(row, table.source())).toList();
  }

  private static SmallLadder of(ReferenceTable.Row row, String source) {
    Sector sector = Sector.sz(row.integer("sz"));
    if (!row.text("parity").isEmpty()) {
      sector = sector.with(Parity.valueOf(row.text("parity").toUpperCase(Locale.ROOT)));
    }
    if (!row.text("momentum").isEmpty()) {
      sector = sector.withMomentum(row.integer("momentum"));
    }
    return new SmallLadder(
        new Ladder(
            row.integer("rungs"), row.couplings(), Boolean.parseBoolean(row.text("periodic"))),
        sector,
        row.integer("dimension"),
        Arrays.stream(row.text("levels").split(" ", -1)).map(Double::valueOf).toList(),
        source);
  }
}
