package org.spinladder.solver;

import java.util.List;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.search.Outcome;
import org.spinladder.solver.internal.search.Problem;
import org.spinladder.solver.internal.search.Start;

/**
 * A problem, and what a run has made of it.
 *
 * @param tolerance the error that counts as converged; negative while the run goes on
 * @param survivors all the states that an unfinished run still needs, if it knows them
 */
record Solution(
    Problem problem,
    Mpo mpo,
    double tolerance,
    Outcome outcome,
    Work work,
    List<Start> survivors) {}
