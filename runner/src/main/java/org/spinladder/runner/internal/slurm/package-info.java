/** Hands the tasks of a scan to a Slurm cluster, through its command-line clients. */
@NullMarked
package org.spinladder.runner.internal.slurm;

import org.jspecify.annotations.NullMarked;
