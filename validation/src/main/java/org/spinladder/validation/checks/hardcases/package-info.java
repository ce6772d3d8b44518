/** Small inputs of the kinds that break other DMRG codes. */
@NullMarked
package org.spinladder.validation.checks.hardcases;

import org.jspecify.annotations.NullMarked;
