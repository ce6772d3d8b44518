package org.spinladder.validation.checks.effective;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.OperatorString;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.perturbation.OperatorProduct;
import org.spinladder.perturbation.Term;
import org.spinladder.perturbation.listing.Listing;
import org.spinladder.perturbation.table.TermTable;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.reference.ReferenceTable;

/** What the derived terms must satisfy exactly. */
@Checks(DerivationCheck.GROUP)
final class DerivationCheck {
  static final String GROUP = "Effective Hamiltonians";

  @Test
  @DisplayName("Orders 1 and 2 equal the reference table, row for row")
  void referenceTable(Evidence evidence) {
    ReferenceTable reference = ReferenceTable.named("effective-hamiltonian.csv");
    EffectiveHamiltonian second = EffectiveHamiltonian.toOrder(2);
    evidence.equal("the CSV table", Listing.of(second).csv(), reference.csv(), reference.source());
    evidence.equal(
        "the reference, read as a user's table, agrees",
        TermTable.parse(reference.csv()).compareWith(second).agrees(),
        true,
        reference.source());
  }

  @Test
  @DisplayName("Each order is Hermitian, conserves Tz and is reflection symmetric")
  void symmetries(Run run, Evidence evidence) {
    expectSymmetries(
        EffectiveHamiltonian.toOrder(run.size(5, EffectiveHamiltonian.MAX_ORDER - 1)).withJcross(),
        evidence);
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("The highest order is Hermitian, conserves Tz and is reflection symmetric")
  void symmetriesOfTheHighestOrder(Evidence evidence) {
    expectSymmetries(EffectiveHamiltonian.toOrder(EffectiveHamiltonian.MAX_ORDER), evidence);
  }

  private static void expectSymmetries(EffectiveHamiltonian hamiltonian, Evidence evidence) {
    evidence.parameter("with jcross", hamiltonian.hasJcross());
    for (int n = 1; n <= hamiltonian.order(); n++) {
      int order = n;
      List<Term> bulk = hamiltonian.bulk().stream().filter(term -> term.order() == order).toList();
      List<Term> edge = hamiltonian.edge().stream().filter(term -> term.order() == order).toList();
      assertThat(List.of(bulk, edge)).as("terms of order %s", order).noneMatch(List::isEmpty);
      String of =
          "order %s, of %s bulk and %s edge terms, those ".formatted(n, bulk.size(), edge.size());
      evidence.equal(
          of + "without a conjugate",
          unmatched(bulk, OperatorProduct::adjoint) + unmatched(edge, OperatorProduct::adjoint),
          0L,
          "H is Hermitian");
      evidence.equal(
          of + "in the bulk without a mirror image",
          unmatched(bulk, operator -> operator.moved(rung -> -rung).atOrigin()),
          0L,
          "the ladder looks the same from both ends");
      evidence.equal(
          of + "that change Tz",
          Stream.concat(bulk.stream(), edge.stream())
              .filter(term -> new OperatorString(1, term.operator().factors()).szChange() != 0)
              .count(),
          0L,
          "H conserves Sz");
    }
  }

  private static long unmatched(List<Term> terms, UnaryOperator<OperatorProduct> symmetry) {
    Set<Term> all =
        new TreeSet<>(
            Comparator.comparing(Term::operator)
                .thenComparing(Term::monomial)
                .thenComparing(Term::coefficient));
    all.addAll(terms);
    return terms.stream()
        .filter(
            term ->
                !all.contains(
                    new Term(symmetry.apply(term.operator()), term.monomial(), term.coefficient())))
        .count();
  }
}
