package org.pulsearray.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.pulsearray.design.SphereGrid;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModulatedPulse;
import org.pulsearray.model.RectangularLayout;
import org.pulsearray.model.Steering;
import org.pulsearray.model.SteeringMethod;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.SolveRequest;

/** The solver {@code fast} on one array that is steered in each way. Arguments are the sides of square grids. */
final class SteeringBenchmark implements Benchmark {
    private static final List<Direction> SPHERE = new SphereGrid(Math.toRadians(1));

    @Override
    public void run(List<String> arguments) throws Exception {
        for (String side : arguments.isEmpty() ? List.of("4", "32", "100") : arguments) {
            compare(Integer.parseInt(side), true);
            compare(Integer.parseInt(side), false);
        }
    }

    /**
     * The methods take turns, so that a change in the machine's load hits all alike. Hybrid steering integrates over
     * the sphere, which for a large grid takes minutes, so there it is left out.
     */
    private static void compare(int side, boolean burst) throws Exception {
        List<SteeringMethod> methods = SteeringMethod.VALUES.subList(0, side > 50 ? 2 : 3);
        int runs = side > 10 ? 3 : 9;
        double[][] times = new double[methods.size()][runs];
        for (int run = side > 50 ? 0 : -runs / 2; run < runs; run++) {
            for (SteeringMethod method : methods) {
                SolveRequest request = SolveRequest.of(design(side, burst, method));
                times[method.ordinal()][Math.max(run, 0)] = Timing.seconds(
                        () -> CheckedSolution.solve(request, Monitor.NONE).pattern(SPHERE, Monitor.NONE));
            }
        }
        double[] medians = Arrays.stream(times)
                .mapToDouble(each -> StatUtils.percentile(each, 50))
                .toArray();
        System.out.println(String.format(
                        Locale.ROOT, "%,7d elements, %-10s", side * side, burst ? "burst:" : "monocycle:")
                + methods.stream()
                        .map(method -> String.format(
                                Locale.ROOT,
                                " %s %.3f s (%.2fx)",
                                method,
                                medians[method.ordinal()],
                                medians[method.ordinal()] / medians[0]))
                        .collect(Collectors.joining(",")));
    }

    /** The paper's loops and train on a grid of 22 mm, with its monocycle or with a burst at 6.5 GHz. */
    private static Design design(int side, boolean burst, SteeringMethod method) {
        Design design = Structure.newDesign();
        RectangularLayout grid = ModelFactory.eINSTANCE.createRectangularLayout();
        grid.setRows(side);
        grid.setColumns(side);
        grid.setRowSpacing(0.022);
        grid.setColumnSpacing(0.022);
        design.setLayout(grid);
        if (burst) {
            ModulatedPulse pulse = ModelFactory.eINSTANCE.createModulatedPulse();
            pulse.setRise(600e-12);
            pulse.setPower(12);
            pulse.setFrequency(6.5e9);
            design.getExcitation().setPulse(pulse);
        }
        Steering steering = design.getSteering();
        steering.setTheta(Math.toRadians(30));
        steering.setPhi(Math.toRadians(45));
        steering.setMethod(method);
        steering.setSubarraySize(Math.min(4, side / 2));
        return design;
    }
}
