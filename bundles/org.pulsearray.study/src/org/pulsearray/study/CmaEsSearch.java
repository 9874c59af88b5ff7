package org.pulsearray.study;

import java.util.Arrays;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.RandomGenerator;
import org.pulsearray.solver.api.SolverException;

/** CMA-ES in the unit cube, started again whenever it converges, until its evaluations are spent. */
final class CmaEsSearch {
    /** The cost of a point. Evaluations count from 0, and {@code best} is the lowest cost before this one. */
    @FunctionalInterface
    interface Cost {
        double of(int evaluation, float[] point, double best) throws SolverException;
    }

    /** Carries a solver's failure through the optimiser. */
    private static final class Failure extends RuntimeException {
        Failure(SolverException cause) {
            super(cause);
        }
    }

    private static final double FIRST_STEP = 0.2;

    /** Above this many variables a full covariance matrix takes too long to learn, and to decompose. */
    private static final int FULL_COVARIANCE = 100;

    private final Cost cost;
    private int evaluations;
    private double best = Double.POSITIVE_INFINITY;

    private CmaEsSearch(Cost cost) {
        this.cost = cost;
    }

    static void run(double[] start, int budget, RandomGenerator random, Cost cost) throws SolverException {
        var search = new CmaEsSearch(cost);
        int size = start.length;
        int population = 4 + (int) (3 * StrictMath.log(size));
        int diagonalOnly = size > FULL_COVARIANCE ? 1 : 0;
        try {
            while (search.evaluations < budget) {
                new CMAESOptimizer(Integer.MAX_VALUE, 0, true, diagonalOnly, 0, random, false, null)
                        .optimize(
                                new MaxEval(budget - search.evaluations),
                                new ObjectiveFunction(search::evaluate),
                                GoalType.MINIMIZE,
                                new InitialGuess(start),
                                new SimpleBounds(new double[size], filled(size, 1)),
                                new CMAESOptimizer.Sigma(filled(size, FIRST_STEP)),
                                new CMAESOptimizer.PopulationSize(population));
            }
        } catch (Failure failure) {
            throw (SolverException) failure.getCause();
        }
    }

    static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    /** Points are rounded to what a journal stores, so that the best can be made again exactly. */
    private double evaluate(double[] exact) {
        float[] point = new float[exact.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = (float) exact[i];
        }
        try {
            double value = cost.of(evaluations++, point, best);
            best = Math.min(best, value);
            return value;
        } catch (SolverException cause) {
            throw new Failure(cause);
        }
    }
}
