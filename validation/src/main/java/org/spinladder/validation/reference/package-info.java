/** Values that come from outside this project, each table with its source. */
@NullMarked
package org.spinladder.validation.reference;

import org.jspecify.annotations.NullMarked;
