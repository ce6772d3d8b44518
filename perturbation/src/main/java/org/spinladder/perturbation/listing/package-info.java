/** An effective Hamiltonian written out: as text, a CSV table, a LaTeX document or plain data. */
@NullMarked
package org.spinladder.perturbation.listing;

import org.jspecify.annotations.NullMarked;
