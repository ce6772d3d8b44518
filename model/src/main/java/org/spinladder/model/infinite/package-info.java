/** Systems without ends, and what an engine for them provides. Energies are per rung. */
@NullMarked
package org.spinladder.model.infinite;

import org.jspecify.annotations.NullMarked;
