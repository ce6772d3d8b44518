/** Holds the energies and the counted work of fixed cases against those of an earlier version. */
@NullMarked
package org.spinladder.validation.checks.regression;

import org.jspecify.annotations.NullMarked;
