/**
 * Reads a user's table of terms as editors and spreadsheets save it, and compares it with the
 * derived one. Start at {@link org.spinladder.perturbation.table.TermTable}.
 */
@NullMarked
package org.spinladder.perturbation.table;

import org.jspecify.annotations.NullMarked;
