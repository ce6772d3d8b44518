package org.spinladder.solver.internal.environment;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spinladder.solver.internal.mpo.MpoSite;

/**
 * An open channel within a unit cell.
 *
 * @param position the site behind it
 * @param channel its index on the bond ahead of that site
 */
record CellChannel(int position, int channel) {
  /** All open channels, in stages of which each depends only on those before it. */
  static List<List<CellChannel>> byDepth(List<MpoSite> mpo) {
    SortedMap<Integer, List<CellChannel>> stages = new TreeMap<>();
    for (int position = 0; position < mpo.size(); position++) {
      for (int channel = MpoSite.FIRST_OPEN; channel < mpo.get(position).channels(); channel++) {
        stages
            .computeIfAbsent(mpo.get(position).depth(channel), depth -> new ArrayList<>())
            .add(new CellChannel(position, channel));
      }
    }
    return List.copyOf(stages.values());
  }
}
