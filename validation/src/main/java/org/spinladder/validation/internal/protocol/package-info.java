/**
 * Puts one question to somebody else's solver, a process or a Java engine, and survives whatever it
 * does in return.
 */
@NullMarked
package org.spinladder.validation.internal.protocol;

import org.jspecify.annotations.NullMarked;
