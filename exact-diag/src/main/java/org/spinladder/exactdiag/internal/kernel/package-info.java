/** The matrix-vector products. All index arithmetic of the engine is here. Not public API. */
@NullMarked
package org.spinladder.exactdiag.internal.kernel;

import org.jspecify.annotations.NullMarked;
