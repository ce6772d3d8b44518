/** Holds the published phase diagram against what the engines and the analysis give today. */
@NullMarked
package org.spinladder.validation.checks.diagram;

import org.jspecify.annotations.NullMarked;
