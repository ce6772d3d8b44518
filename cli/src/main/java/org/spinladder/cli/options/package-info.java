/** The groups of flags that commands share, and how their values are read. */
@NullMarked
package org.spinladder.cli.options;

import org.jspecify.annotations.NullMarked;
