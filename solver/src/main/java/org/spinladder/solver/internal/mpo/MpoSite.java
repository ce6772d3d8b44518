package org.spinladder.solver.internal.mpo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One tensor of a matrix-product operator, as a sweep in one direction meets it. Each channel of a
 * bond stands for an operator on the sites behind that bond.
 */
public final class MpoSite {
  /** The channel in which no term has begun. */
  public static final int IDENTITY = 0;

  /** The channel of all terms that have ended: the block Hamiltonian. */
  public static final int HAMILTONIAN = 1;

  /** The first of the channels that hold unfinished terms. */
  public static final int FIRST_OPEN = 2;

  /**
   * A number in the tensor, within the list for one channel ahead and one bra state.
   *
   * @param from the channel behind
   * @param ket the ket state
   * @param value the number
   */
  public record Element(int from, int ket, double value) {}

  /**
   * The operator that leads from a channel behind the site to one ahead of it.
   *
   * @param from the channel behind
   * @param to the channel ahead
   * @param operator what acts on the site
   */
  record Transition(int from, int to, LocalOperator operator) {
    Transition mirrored() {
      return new Transition(partner(to), partner(from), operator);
    }
  }

  private final long[] charges;
  private final Element[][][] elements;
  private final double[] siteEnergies;
  private final int[] transposes;
  private final int[] depths;
  private final int[] neutralChannels;

  /**
   * Sorts the transitions of a site. The two that carry the identity and the block Hamiltonian
   * across it are implied.
   */
  MpoSite(List<Transition> transitions, long[] charges, int states, @Nullable MpoSite behind) {
    this.charges = charges;
    siteEnergies = new double[states];
    List<Map<Integer, LocalOperator>> inputs = new ArrayList<>();
    for (int channel = 0; channel < charges.length; channel++) {
      inputs.add(new TreeMap<>(Comparator.reverseOrder()));
    }
    for (Transition transition : transitions) {
      inputs.get(transition.to()).put(transition.from(), transition.operator());
    }
    elements = new Element[charges.length][states][];
    for (int channel = 0; channel < charges.length; channel++) {
      for (int bra = 0; bra < states; bra++) {
        elements[channel][bra] = row(channel, bra, inputs.get(channel));
      }
    }
    transposes = findTransposes(inputs, behind);
    depths = new int[charges.length];
    for (Transition transition : transitions) {
      if (transition.to() >= FIRST_OPEN) {
        int before = behind == null ? 0 : behind.depth(transition.from());
        depths[transition.to()] = Math.max(depths[transition.to()], before + 1);
      }
    }
    neutralChannels = IntStream.range(0, charges.length).filter(c -> charges[c] == 0).toArray();
  }

  /** The channel on the other side of a bond that completes a given one to terms of H. */
  public static int partner(int channel) {
    return channel < FIRST_OPEN ? 1 - channel : channel;
  }

  /** The most sites that a term in an open channel ahead has passed since it began. */
  public int depth(int channel) {
    return depths[channel];
  }

  /** The number of channels ahead. */
  public int channels() {
    return charges.length;
  }

  /** The label of a bra less that of a ket, in a channel ahead. */
  public long charge(int channel) {
    return charges[channel];
  }

  /**
   * The channels ahead that conserve the charge, in ascending order, so that {@link #IDENTITY} and
   * {@link #HAMILTONIAN} keep their places. Do not modify.
   */
  public int[] neutralChannels() {
    return neutralChannels;
  }

  /** The numbers that feed a channel ahead, apart from {@link #siteEnergy}. Do not modify. */
  public Element[] elements(int channel, int bra) {
    return elements[channel][bra];
  }

  /** The same with the site energy and the implied numbers. */
  public List<Element> allElements(int channel, int bra) {
    List<Element> all = new ArrayList<>(Arrays.asList(elements[channel][bra]));
    if (channel < FIRST_OPEN) {
      all.add(new Element(channel, bra, 1));
    }
    if (channel == HAMILTONIAN) {
      all.add(new Element(IDENTITY, bra, siteEnergies[bra]));
    }
    return all;
  }

  /** The diagonal of the terms that act on this site alone. */
  public double siteEnergy(int state) {
    return siteEnergies[state];
  }

  /** Another channel ahead whose operator is the transpose of this one's; negative if unknown. */
  public int transpose(int channel) {
    return transposes[channel];
  }

  /** Whether a channel ahead needs memory, not being the transpose of an earlier one. */
  public boolean stored(int channel) {
    return transposes[channel] < 0 || transposes[channel] >= channel;
  }

  /** The number of open channels ahead that need memory. */
  public int storedChannels() {
    int count = 0;
    for (int channel = FIRST_OPEN; channel < channels(); channel++) {
      count += stored(channel) ? 1 : 0;
    }
    return count;
  }

  private Element[] row(int channel, int bra, Map<Integer, LocalOperator> inputs) {
    List<Element> row = new ArrayList<>();
    for (Map.Entry<Integer, LocalOperator> input : inputs.entrySet()) {
      for (int ket = 0; ket < siteEnergies.length; ket++) {
        double value = input.getValue().get(bra, ket);
        if (channel == HAMILTONIAN && input.getKey() == IDENTITY && ket == bra) {
          siteEnergies[bra] = value;
        } else if (value != 0) {
          row.add(new Element(input.getKey(), ket, value));
        }
      }
    }
    return row.toArray(new Element[0]);
  }

  /** A channel is the transpose of another if all that feeds it is. */
  private static int[] findTransposes(
      List<Map<Integer, LocalOperator>> inputs, @Nullable MpoSite behind) {
    Map<Map<Integer, LocalOperator>, Integer> channels = new HashMap<>();
    for (int channel = FIRST_OPEN; channel < inputs.size(); channel++) {
      channels.putIfAbsent(inputs.get(channel), channel);
    }
    int[] transposes = new int[inputs.size()];
    transposes[HAMILTONIAN] = HAMILTONIAN;
    for (int channel = FIRST_OPEN; channel < inputs.size(); channel++) {
      Map<Integer, LocalOperator> flipped = new HashMap<>();
      for (Map.Entry<Integer, LocalOperator> input : inputs.get(channel).entrySet()) {
        int from = input.getKey();
        if (from >= FIRST_OPEN) {
          from = behind == null ? -1 : behind.transpose(from);
        }
        flipped.put(from, input.getValue().transposed());
      }
      boolean faithful = flipped.size() == inputs.get(channel).size();
      transposes[channel] = faithful ? channels.getOrDefault(flipped, -1) : -1;
    }
    return transposes;
  }
}
