/** The engines against energies that are known in closed form or as a series. */
@NullMarked
package org.spinladder.validation.checks.closedform;

import org.jspecify.annotations.NullMarked;
