/** VMPS and exact diagonalization on the same sectors. */
@NullMarked
package org.spinladder.validation.checks.agreement;

import org.jspecify.annotations.NullMarked;
