package org.spinladder.model.infinite;

/**
 * One level of an entanglement spectrum.
 *
 * @param weight the square of the Schmidt value; the entanglement energy is −ln of it
 * @param sz the Sz to the left of the cut, counted from its mean
 */
public record SchmidtLevel(double weight, double sz) {}
