package org.pulsearray.solving.plugins;

import org.pulsearray.solver.api.Solver;
import org.pulsearray.solver.api.SolverInfo;

/** A solver that a bundle has brought, with what it said of itself when it was loaded. */
public record InstalledSolver(SolverInfo info, Solver solver, String bundle) {}
