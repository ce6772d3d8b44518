/** Shared by the packages of this module, and no part of its API. */
@NullMarked
package org.spinladder.phasediagram.internal;

import org.jspecify.annotations.NullMarked;
