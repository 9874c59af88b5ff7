package org.pulsearray.analysis.solving;

import org.pulsearray.solver.api.Solver;
import org.pulsearray.solver.api.SolverInfo;

/** A solver that was found, with the name of the bundle that brought it. */
public record InstalledSolver(SolverInfo info, Solver solver, String bundle) {}
