package org.spinladder.model.infinite;

/**
 * One point of a band.
 *
 * @param kind the band
 * @param momentum per unit cell and in units of π, from 0 to 1
 * @param energy above the ground state, at zero field. A field h lowers it by h·Sz
 */
public record Excitation(ExcitationKind kind, double momentum, double energy) {}
