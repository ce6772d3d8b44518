/** The workings of the runner. Nothing here is promised to later releases. */
@NullMarked
package org.spinladder.runner.internal;

import org.jspecify.annotations.NullMarked;
