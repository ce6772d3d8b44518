/**
 * The harness. {@link org.spinladder.validation.Validation} runs the checks and publishes the
 * report; {@link org.spinladder.validation.Checks} says how to write one.
 */
@NullMarked
package org.spinladder.validation;

import org.jspecify.annotations.NullMarked;
