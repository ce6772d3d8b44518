/**
 * The {@code ladder} command: each subcommand parses its flags, calls the library and prints.
 * Results go to standard output, progress and refusals to standard error.
 */
@NullMarked
package org.spinladder.cli;

import org.jspecify.annotations.NullMarked;
