/** Checks of exact diagonalization itself, since the other engines are measured against it. */
@NullMarked
package org.spinladder.validation.checks.ed;

import org.jspecify.annotations.NullMarked;
