/** The checks. Every class in this package and below it is found and run; none is public API. */
@NullMarked
package org.spinladder.validation.checks;

import org.jspecify.annotations.NullMarked;
