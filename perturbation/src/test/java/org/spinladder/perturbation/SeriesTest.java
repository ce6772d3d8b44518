package org.spinladder.perturbation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.spinladder.perturbation.Series.Entry;

final class SeriesTest {
  @Test
  void entriesAreSortedByOrderAndThenByHarmonic() {
    Entry first = new Entry(1, new Monomial(1, 0, 0), BigFraction.ONE);
    Entry second = new Entry(2, new Monomial(0, 1, 0), BigFraction.ONE);
    Entry third = new Entry(0, new Monomial(2, 0, 0), BigFraction.ONE);
    assertThat(new Series(List.of(third, second, first)).entries())
        .containsExactly(first, second, third);
  }
}
