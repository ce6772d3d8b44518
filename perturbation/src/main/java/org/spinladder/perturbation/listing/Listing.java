package org.spinladder.perturbation.listing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.spinladder.model.RefusedException;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.perturbation.Series;
import org.spinladder.perturbation.Term;

/** An effective Hamiltonian written out. Every line ends in a line feed. Immutable. */
public final class Listing {
  private final EffectiveHamiltonian hamiltonian;
  private final boolean edges;
  private final boolean series;

  private Listing(EffectiveHamiltonian hamiltonian, boolean edges, boolean series) {
    this.hamiltonian = hamiltonian;
    this.edges = edges;
    this.series = series;
  }

  /** The bulk terms of every order. */
  public static Listing of(EffectiveHamiltonian hamiltonian) {
    return new Listing(hamiltonian, false, false);
  }

  /** Also the edge terms of an open ladder. */
  public Listing withEdges() {
    return new Listing(hamiltonian, true, series);
  }

  /** Also the vacuum energy and the two dispersions. */
  public Listing withSeries() {
    return new Listing(hamiltonian, edges, true);
  }

  /** ASCII for a terminal: each operator beside its polynomial, with conjugates joined. */
  public String text() {
    return new TextNotation().document(hamiltonian.order(), sections(new TextNotation()));
  }

  /** A whole LaTeX document, which needs only amsmath and geometry. */
  public String latex() {
    return new LatexNotation().document(hamiltonian.order(), sections(new LatexNotation()));
  }

  /**
   * The table {@code order,operator,monomial,coefficient}, with any edge rows after the bulk.
   *
   * @throws RefusedException if series were asked for, since they do not fit these columns
   */
  public String csv() {
    if (series) {
      throw new RefusedException(
          "The CSV table holds only the Hamiltonian: take the series as text, LaTeX or JSON.");
    }
    StringBuilder csv = new StringBuilder("order,operator,monomial,coefficient\n");
    hamiltonian.bulk().forEach(term -> csv.append(line(row(term, false))));
    if (edges) {
      hamiltonian.edge().forEach(term -> csv.append(line(row(term, true))));
    }
    return csv.toString();
  }

  /**
   * Maps, lists, strings and numbers for a JSON writer: {@code order}, {@code jcross}, {@code
   * terms} and, if asked for, {@code edgeTerms} and {@code series}. Coefficients are exact strings.
   */
  public Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("order", hamiltonian.order());
    data.put("jcross", hamiltonian.hasJcross());
    data.put("terms", hamiltonian.bulk().stream().map(term -> row(term, false)).toList());
    if (edges) {
      data.put("edgeTerms", hamiltonian.edge().stream().map(term -> row(term, true)).toList());
    }
    if (series) {
      Map<String, Object> all = new LinkedHashMap<>();
      all.put("vacuum", rows(hamiltonian.vacuumEnergy()));
      all.put("triplon", rows(hamiltonian.triplonDispersion()));
      all.put("singlon", rows(hamiltonian.singlonDispersion()));
      data.put("series", all);
    }
    return data;
  }

  private List<Section> sections(Notation notation) {
    List<Section> sections = new ArrayList<>();
    sections.add(
        Section.ofTerms(
            "Bulk terms", "Summed over the rungs j.", hamiltonian.bulk(), notation::bulk));
    if (edges) {
      String note =
          "An open ladder has the bulk terms that fit on it, these at rung 1, and their mirror"
              + (" images at rung N. Exact for N above " + 2 * hamiltonian.order() + ".");
      sections.add(Section.ofTerms("Edge terms", note, hamiltonian.edge(), notation::edge));
    }
    if (series) {
      sections.add(
          Section.ofSeries(
              "Singlet vacuum", "Energy per rung.", hamiltonian.vacuumEnergy(), notation));
      sections.add(
          Section.ofSeries(
              "Triplon dispersion",
              "Energy above the vacuum, at zero field.",
              hamiltonian.triplonDispersion(),
              notation));
      sections.add(
          Section.ofSeries(
              "Singlon dispersion",
              "Energy above saturation, at zero field. Orders that are not listed vanish.",
              hamiltonian.singlonDispersion(),
              notation));
    }
    return sections;
  }

  private static Map<String, Object> row(Term term, boolean edge) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("order", term.order());
    row.put("operator", edge ? term.operator().toEdgeString() : term.operator().toString());
    row.put("monomial", term.monomial().toString());
    row.put("coefficient", term.coefficientText());
    return row;
  }

  private static List<Map<String, Object>> rows(Series series) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Series.Entry entry : series.entries()) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("order", entry.monomial().order());
      row.put("harmonic", entry.harmonic());
      row.put("monomial", entry.monomial().toString());
      row.put("coefficient", TextNotation.fraction(entry.coefficient()));
      rows.add(row);
    }
    return rows;
  }

  private static String line(Map<String, Object> row) {
    return row.values().stream().map(String::valueOf).collect(Collectors.joining(",", "", "\n"));
  }
}
