/** The numerical results of the paper, computed again. */
@NullMarked
package org.spinladder.validation.checks.landmarks;

import org.jspecify.annotations.NullMarked;
