/**
 * The handling of files and operators that all modules share. Nothing here is promised to anybody
 * else.
 */
@NullMarked
package org.spinladder.model.internal;

import org.jspecify.annotations.NullMarked;
