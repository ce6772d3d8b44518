/**
 * The {@code ladder} command: each subcommand parses its flags, calls the library and prints.
 * Results go to standard output, progress and refusals to standard error.
 *
 * <p>{@link org.spinladder.cli.Main} lists the subcommands. Each is a {@code …Command}, takes the
 * flags that it shares with others from the {@code …Options} mixins, and ends in a {@code
 * Printout}, mostly a {@code …Result} of the same name. They share one package so that only {@code
 * Main} is public.
 */
@NullMarked
package org.spinladder.cli;

import org.jspecify.annotations.NullMarked;
