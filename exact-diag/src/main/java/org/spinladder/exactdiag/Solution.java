package org.spinladder.exactdiag;

import java.util.function.Supplier;
import org.spinladder.exactdiag.internal.state.Wavefunction;

/** A level and the way to its vector. */
record Solution(Level level, Supplier<Wavefunction> wavefunction) {}
