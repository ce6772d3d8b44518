/** The engines against values from other programs and from the literature. */
@NullMarked
package org.spinladder.validation.checks.outside;

import org.jspecify.annotations.NullMarked;
