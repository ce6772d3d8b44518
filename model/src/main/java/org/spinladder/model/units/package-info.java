/** Laboratory units: couplings in kelvin or meV, and fields in tesla. */
@NullMarked
package org.spinladder.model.units;

import org.jspecify.annotations.NullMarked;
