/** The widths and verdicts that are extrapolated from finite ladders. */
@NullMarked
package org.spinladder.validation.checks.finitesize;

import org.jspecify.annotations.NullMarked;
