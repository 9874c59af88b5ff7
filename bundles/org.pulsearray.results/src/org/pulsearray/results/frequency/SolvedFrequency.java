package org.pulsearray.results.frequency;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.model.Design;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.results.metrics.MetricOptions;
import org.pulsearray.results.metrics.Metrics;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FrequencySolver;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solving.CheckedFrequencySolution;
import org.pulsearray.solving.SolveRequest;

/** A design that is driven by a sinusoid of its excitation's amplitude. It is safe on any thread. */
public final class SolvedFrequency {
    private static final List<Metric> METRICS = List.of(
            Metric.PEAK_DIRECTIVITY,
            Metric.PEAK_THETA,
            Metric.PEAK_PHI,
            Metric.STEERED_DIRECTIVITY,
            Metric.BEAMWIDTH_THETA,
            Metric.BEAMWIDTH_PHI,
            Metric.SIDELOBE_LEVEL,
            Metric.PEAK_REALISED_GAIN);

    private final CheckedFrequencySolution solution;
    private final MetricOptions options;
    private final double amplitude;
    private final double radiatedPower;
    private final Polarisation polarisation;

    private SolvedFrequency(Design design, CheckedFrequencySolution solution, Monitor monitor) throws SolverException {
        this.solution = solution;
        options = MetricOptions.of(design).only(METRICS);
        amplitude = design.getExcitation().getAmplitude();
        radiatedPower = amplitude * amplitude * solution.radiatedEnergy(monitor.part(0, 0.7));
        Direction beam = beam(monitor.part(0.7, 1));
        polarisation = Polarisation.of(
                solution.request().problem(),
                2 * Math.PI * solution.hertz(),
                beam,
                solution.potentials(List.of(beam), monitor.part(1, 1)).get(0));
    }

    /** Solves a design at a frequency in hertz, by the request that was made from it. */
    public static SolvedFrequency solve(Design design, SolveRequest request, double hertz, Monitor monitor)
            throws SolverException {
        double share = request.solver().solver() instanceof FrequencySolver ? 0.1 : 0.8;
        return new SolvedFrequency(
                design, CheckedFrequencySolution.solve(request, hertz, monitor.part(0, share)), monitor.part(share, 1));
    }

    /** The steering direction if there is a beam there, and otherwise the peak. */
    private Direction beam(Monitor monitor) throws SolverException {
        List<Direction> steered = options.steering().stream().toList();
        return !steered.isEmpty()
                        && solution.pattern(steered, monitor.part(0, 0)).directivity(0) > 0
                ? steered.getFirst()
                : Metrics.measure(solution, options.only(Metric.PEAK_DIRECTIVITY), monitor)
                        .peak();
    }

    public double hertz() {
        return solution.hertz();
    }

    /** The mean over time, in watts. */
    public double radiatedPower() {
        return radiatedPower;
    }

    public Polarisation polarisation() {
        return polarisation;
    }

    public FrequencyPattern pattern(List<Direction> directions, Monitor monitor) throws SolverException {
        return new FrequencyPattern(directions, solution, polarisation, amplitude, monitor);
    }

    /** Those that a sinusoid has, with a peak no lower than the strongest direction of a known pattern. */
    public Metrics metrics(FrequencyPattern known, Monitor monitor) throws SolverException {
        List<Direction> strongest = IntStream.range(0, known.directions().size())
                .boxed()
                .max(Comparator.comparingDouble(known::intensity))
                .map(known.directions()::get)
                .stream()
                .toList();
        return Metrics.measure(solution, options, solution.pattern(strongest, monitor.part(0, 0)), monitor);
    }

    /** The solver's, about what has been computed so far. */
    public List<String> warnings() {
        return solution.warnings();
    }
}
