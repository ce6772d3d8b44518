/** The engine for infinite systems, and the plateaux, bands and curves that are built on it. */
@NullMarked
package org.spinladder.validation.checks.infinite;

import org.jspecify.annotations.NullMarked;
