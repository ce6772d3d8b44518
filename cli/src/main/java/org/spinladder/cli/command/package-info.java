/**
 * One class for each command. It reads its flags, calls the runner, and hands the result to a
 * printout.
 */
@NullMarked
package org.spinladder.cli.command;

import org.jspecify.annotations.NullMarked;
