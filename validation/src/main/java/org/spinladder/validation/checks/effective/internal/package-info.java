/**
 * An exact algebra of spin operators, and formulas as data that are evaluated in it. It shares no
 * code with the perturbation module, whose results it is held against.
 */
@NullMarked
package org.spinladder.validation.checks.effective.internal;

import org.jspecify.annotations.NullMarked;
