package org.spinladder.solver.internal.mpo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spinladder.solver.internal.tensor.LocalBasis;

/**
 * Builds a matrix-product operator as a finite automaton in which terms share channels. On a bond a
 * term is known by the factors behind it while those are fewer than half, and then by those ahead;
 * its coefficient enters where it changes from the one to the other. For two-site terms that makes
 * one channel for each operator still awaited. A term that runs past the last site goes on at the
 * first, which makes the sites a unit cell.
 */
final class Automaton {
  private record Channel(boolean awaited, List<Term.Factor> factors) {}

  private record Edge(int from, int to) {}

  private final List<LocalBasis> bases;
  private final List<Map<Channel, Integer>> channels = new ArrayList<>();
  private final List<List<Long>> charges = new ArrayList<>();
  private final List<Map<Edge, LocalOperator>> edges = new ArrayList<>();

  Automaton(List<LocalBasis> bases) {
    this.bases = bases;
    for (int bond = 0; bond < bases.size(); bond++) {
      channels.add(new HashMap<>());
      charges.add(new ArrayList<>(List.of(0L, 0L)));
      edges.add(new LinkedHashMap<>());
    }
  }

  void add(Term term) {
    List<Term.Factor> factors = term.factors();
    int from = MpoSite.IDENTITY;
    for (int site = factors.get(0).site(), placed = 0; placed < factors.size(); site++) {
      boolean wasAwaited = awaited(term, placed);
      LocalOperator operator =
          factors.get(placed).site() == site
              ? factors.get(placed++).operator()
              : LocalOperator.identity(bases.get(site % bases.size()).size());
      int to = placed == factors.size() ? MpoSite.HAMILTONIAN : channel(site + 1, term, placed);
      Edge edge = new Edge(from, to);
      if (awaited(term, placed) && !wasAwaited) {
        edges
            .get(site % bases.size())
            .merge(edge, operator.times(term.coefficient()), (a, b) -> a.plus(1, b));
      } else {
        edges.get(site % bases.size()).putIfAbsent(edge, operator);
      }
      from = to;
    }
  }

  List<MpoSite.Transition> transitions(int site) {
    List<MpoSite.Transition> transitions = new ArrayList<>();
    for (Map.Entry<Edge, LocalOperator> edge : edges.get(site).entrySet()) {
      transitions.add(
          new MpoSite.Transition(edge.getKey().from, edge.getKey().to, edge.getValue()));
    }
    return transitions;
  }

  /** The charge of each channel on the bond to the left of site {@code bond}. */
  long[] charges(int bond) {
    return charges.get(bond % bases.size()).stream().mapToLong(Long::longValue).toArray();
  }

  /** The transitions of a site as a sweep from the right meets them. */
  List<MpoSite.Transition> mirroredTransitions(int site) {
    return transitions(site).stream().map(MpoSite.Transition::mirrored).toList();
  }

  private static boolean awaited(Term term, int placed) {
    return 2 * placed >= term.factors().size();
  }

  private int channel(int position, Term term, int placed) {
    int bond = position % bases.size();
    List<Term.Factor> factors = (bond == position ? term : term.moved(bond - position)).factors();
    boolean awaited = awaited(term, placed);
    Channel key =
        new Channel(
            awaited,
            awaited ? factors.subList(placed, factors.size()) : factors.subList(0, placed));
    Integer known = channels.get(bond).putIfAbsent(key, charges.get(bond).size());
    if (known != null) {
      return known;
    }
    charges.get(bond).add(term.charge(placed, bases.get(0).group()));
    return charges.get(bond).size() - 1;
  }
}
