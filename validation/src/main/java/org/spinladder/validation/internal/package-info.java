/**
 * Records a run of the JUnit Platform, whoever started it. Public only so that JUnit and Maven find
 * it.
 */
@NullMarked
package org.spinladder.validation.internal;

import org.jspecify.annotations.NullMarked;
