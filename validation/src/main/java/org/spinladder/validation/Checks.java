package org.spinladder.validation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a class of checks. Its JUnit tests and jqwik properties may declare parameters of the types
 * {@link Evidence}, {@link Engines} and {@link Run}.
 *
 * <pre>
 * &#64;Checks("Closed forms")
 * final class DimerCheck {
 *   &#64;Test
 *   &#64;DisplayName("Decoupled Majumdar-Ghosh legs have energy -3N/4")
 *   void dimers(Engines engines, Evidence evidence) {
 *     Ladder ladder = Ladder.open(24, Couplings.of(0, 1, 0.5));
 *     evidence
 *         .that("E at N = 24", engines.underTest(1e-10).solve(ladder, Sector.sz(0)))
 *         .isCloseTo(-18, "closed form", within(1e-10, "a product of dimers is an exact MPS"));
 *   }
 * }
 * </pre>
 *
 * <p>Tests run side by side, each engine on one thread, and a parallel stream shares the run's
 * threads. A class that starts threads of its own is marked {@code Isolated}. Properties run one
 * after the other, from the run's seed.
 */
@Inherited
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(CheckExtension.class)
@AddLifecycleHook(value = PropertyHooks.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public @interface Checks {
  /** What these checks show: the name of their group in the reports. */
  String value();
}
