package org.spinladder.exactdiag.spectroscopy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.spinladder.exactdiag.QuantumNumbers;
import org.spinladder.model.Angle;
import org.spinladder.model.Parity;
import org.spinladder.model.RefusedException;

/**
 * A level of a ring, named so that the name holds at every length. The name is a list of labels,
 * such as {@code sz=0,k=pi,reflection=even}, or {@code dimer,m=1/2}:
 *
 * <ul>
 *   <li>{@code m=p/q}: the magnetization as a share of saturation; 0 if not given.
 *   <li>{@code sz=d}: Sz above that; {@code sz=+-d} is the mean of the two, in which a field
 *       cancels.
 *   <li>{@code k=}: the momentum as an angle, such as {@code 0}, {@code pi} or {@code 2/3pi}.
 *   <li>{@code parity=}, {@code reflection=}, {@code flip=}: {@code even} or {@code odd}.
 *   <li>{@code n=i}: the i-th such level from the bottom; 1 if not given.
 *   <li>{@code dimer} (or {@code singlet}), {@code neel}, {@code doublet} (or {@code triplet}): the
 *       three lowest excitations of a half-filled antiferromagnetic chain of any even length.
 * </ul>
 */
public final class NamedLevel {
  private static final Pattern FRACTION = Pattern.compile("[+-]?\\d{1,6}(/[1-9]\\d{0,5})?");
  private static final List<String> KEYS =
      List.of("m", "sz", "k", "parity", "reflection", "flip", "n");

  /** The singlet that becomes the second ground state of the dimer phase. */
  public static final NamedLevel DIMER = parse("dimer");

  /** The level that becomes the second ground state of the Néel phase. */
  public static final NamedLevel NEEL = parse("neel");

  /** The lowest levels of Sz = ±1, which are part of the triplet of an isotropic chain. */
  public static final NamedLevel DOUBLET = parse("doublet");

  private final String name;
  private final double magnetization;
  private final int sz;
  private final boolean bothSigns;
  private final int index;
  private final Map<String, String> labels;

  private NamedLevel(String name, Map<String, String> labels) {
    this.name = name;
    this.labels = labels;
    magnetization = fraction("m", labels.getOrDefault("m", "0"));
    String offset = labels.getOrDefault("sz", "0").replace("±", "+-");
    bothSigns = offset.startsWith("+-");
    sz = whole("sz", bothSigns ? offset.substring(2) : offset);
    index = whole("n", labels.getOrDefault("n", "1"));
    if (index < 1) {
      throw refusal("n counts from 1");
    }
    momentumOverPi();
    signs();
  }

  /** Reads a name; a mistake in it is refused. */
  public static NamedLevel parse(String name) {
    Map<String, String> labels = new TreeMap<>();
    for (String part : name.toLowerCase(Locale.ROOT).split(",", -1)) {
      String[] label = expand(part.strip()).split("\\s*=\\s*", -1);
      boolean known = label.length == 2 && KEYS.contains(label[0]);
      if (!known && !List.of("dimer", "neel").contains(String.join("=", label))) {
        throw new RefusedException(
            "'%s' does not name a level: use dimer, neel, doublet, or labels like sz=0,k=pi,flip=even (keys: %s)."
                .formatted(name, String.join(", ", KEYS)));
      }
      if (labels.put(known ? label[0] : "kind", label[label.length - 1]) != null) {
        throw new RefusedException("The level '" + name + "' has a label twice.");
      }
    }
    if (labels.containsKey("kind")
        && List.of("sz", "k", "reflection").stream().anyMatch(labels::containsKey)) {
      throw new RefusedException(
          "In the level '%s', %s already fixes sz, k and reflection."
              .formatted(name, labels.get("kind")));
    }
    return new NamedLevel(name.strip(), labels);
  }

  private static String expand(String word) {
    return switch (word) {
      case "singlet" -> "dimer";
      case "néel" -> "neel";
      case "doublet", "triplet" -> "sz=+-1";
      default -> word;
    };
  }

  /** The numbers of up spins over which the energy is averaged, on a ring of {@code spins}. */
  List<Integer> upSpins(int spins) {
    int ups = integral(spins * (1 + magnetization) / 2, "its magnetization", spins + " spins");
    return bothSigns ? List.of(ups + sz, ups - sz) : List.of(ups + sz);
  }

  /** The labels on a ring of {@code sites} rungs or spins. */
  QuantumNumbers quantumNumbers(int sites) {
    QuantumNumbers wanted = signs();
    if (labels.containsKey("kind")) {
      // By Marshall's rule the ground state has k = π·sites/2, and the sign (−1)^(sites/2).
      int half = integral(sites / 2.0, "half filling", sites + " sites");
      boolean even = (half % 2 == 0) == "dimer".equals(labels.get("kind"));
      return wanted
          .withMomentum(half % 2 == 0 ? half : 0)
          .withReflection(even ? Parity.EVEN : Parity.ODD);
    }
    return labels.containsKey("k")
        ? wanted.withMomentum(
            integral(momentumOverPi() % 2 * sites / 2, "its momentum", sites + " sites"))
        : wanted;
  }

  /** Its place among the levels that have its labels, from 1. */
  int index() {
    return index;
  }

  private double momentumOverPi() {
    String text = labels.getOrDefault("k", "0").replace("π", "pi");
    // 2pi/3 and 2/3pi, pi/2 and pi all become a fraction of pi.
    String share = text.replaceFirst("^([+-]?)pi", "$11pi").replaceFirst("pi", "");
    return text.contains("pi") && FRACTION.matcher(share).matches()
        ? fraction("k", share)
        : Angle.parse(text).overPi();
  }

  private QuantumNumbers signs() {
    return new QuantumNumbers(
        OptionalInt.empty(), sign("parity"), sign("reflection"), sign("flip"));
  }

  private Optional<Parity> sign(String key) {
    return Optional.ofNullable(labels.get(key))
        .map(
            text ->
                switch (text) {
                  case "even", "+", "+1", "1" -> Parity.EVEN;
                  case "odd", "-", "-1" -> Parity.ODD;
                  default -> throw refusal(key + " must be even or odd");
                });
  }

  private double fraction(String key, String text) {
    if (!FRACTION.matcher(text).matches()) {
      throw refusal(key + " must be a whole number or a fraction like 1/2");
    }
    String[] parts = text.split("/", -1);
    return Double.parseDouble(parts[0]) / (parts.length == 2 ? Double.parseDouble(parts[1]) : 1);
  }

  private int whole(String key, String text) {
    if (!text.matches("[+-]?\\d{1,6}")) {
      throw refusal(key + " must be a whole number");
    }
    return Integer.parseInt(text);
  }

  private int integral(double value, String what, String ring) {
    if (Math.abs(value - Math.rint(value)) > 1e-9) {
      throw refusal("a ring of " + ring + " does not allow " + what);
    }
    return (int) Math.rint(value);
  }

  private RefusedException refusal(String reason) {
    return new RefusedException("There is no level '" + name + "': " + reason + ".");
  }

  /** The name as it was given. */
  @Override
  public String toString() {
    return name;
  }
}
