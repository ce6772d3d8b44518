/**
 * The effective Hamiltonians against reference values, closed forms and exact diagonalization, and
 * the verdicts A1 to A10 on the paper's algebra, which make up the report's errata page.
 */
@NullMarked
package org.spinladder.validation.checks.effective;

import org.jspecify.annotations.NullMarked;
