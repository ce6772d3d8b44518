/** How results and progress are shown, and how their files are written. */
@NullMarked
package org.spinladder.cli.output;

import org.jspecify.annotations.NullMarked;
