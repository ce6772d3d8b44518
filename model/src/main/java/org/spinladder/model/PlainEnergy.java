package org.spinladder.model;

/** An energy with no state behind it. */
record PlainEnergy(double energy, double error, boolean converged) implements Energy {}
