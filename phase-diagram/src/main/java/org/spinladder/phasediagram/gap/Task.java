package org.spinladder.phasediagram.gap;

import org.spinladder.model.Ladder;

/**
 * One solution of one sector: the unit of work, which neighbouring plateaux can share.
 *
 * @param ladder what is solved
 * @param sz M, never negative; the lower of the two parities is meant
 * @param start 0 for the first solution; a recheck counts on, and must use another seed
 */
public record Task(Ladder ladder, int sz, int start) {}
