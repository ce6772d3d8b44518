/**
 * The one store of finished results. It lies below the runner because the released {@code Scan}
 * reads and writes it too. Nothing here is promised to later releases but the format of the files.
 */
@NullMarked
package org.spinladder.phasediagram.internal.store;

import org.jspecify.annotations.NullMarked;
