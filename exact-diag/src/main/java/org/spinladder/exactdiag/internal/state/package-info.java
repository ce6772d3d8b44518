/** What is measured in an eigenvector, straight from its symmetric storage. Not public API. */
@NullMarked
package org.spinladder.exactdiag.internal.state;

import org.jspecify.annotations.NullMarked;
