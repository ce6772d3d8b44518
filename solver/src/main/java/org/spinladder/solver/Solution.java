package org.spinladder.solver;

import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.search.Outcome;
import org.spinladder.solver.internal.search.Problem;

/** A problem, and what a run made of it. */
record Solution(Problem problem, Mpo mpo, double tolerance, Outcome outcome, Work work) {}
