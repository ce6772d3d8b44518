/** Laws that hold on every ladder, tried on random ones. */
@NullMarked
package org.spinladder.validation.checks.properties;

import org.jspecify.annotations.NullMarked;
