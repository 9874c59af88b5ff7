package org.pulsearray.results.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.Analysis;
import org.pulsearray.solving.PatternResult;

/** One run of the searches that the wanted metrics need. */
final class Measurement {
    /** Closer than this to a pole or the seam, in radians, a peak is on it. */
    private static final double SNAP = 2e-6;

    private final Analysis analysis;
    private final MetricOptions options;
    private final Monitor monitor;
    private final Probe own;
    private final Aperture aperture;
    private final double[] values = new double[Metric.values().length];
    private final List<String> warnings = new ArrayList<>();

    Measurement(Analysis analysis, MetricOptions options, Monitor monitor) {
        this.analysis = analysis;
        this.options = options;
        this.monitor = monitor;
        own = new Probe(analysis, monitor);
        aperture = Aperture.of(analysis.request().problem());
        Arrays.fill(values, Double.NaN);
    }

    Metrics run(Optional<PatternResult> known) throws SolverException {
        put(Metric.RADIATED_ENERGY, analysis.radiatedEnergy(monitor.part(0, 0.1)));
        if (options.steering().isPresent()) {
            Sample steered = own.at(options.steering().get().unit());
            put(Metric.STEERED_DIRECTIVITY, decibels(steered.gain()));
            put(Metric.STEERED_FIDELITY, steered.fidelity());
        }
        var direct = List.of(Metric.RADIATED_ENERGY, Metric.STEERED_DIRECTIVITY, Metric.STEERED_FIDELITY);
        if (!direct.containsAll(options.wanted())) {
            search(known);
        }
        monitor.progress(1);
        return new Metrics(options, values, warnings);
    }

    private void search(Optional<PatternResult> known) throws SolverException {
        Analysis scout = analysis.scout(monitor.part(0.1, 0.1));
        Probe probe = scout == analysis ? own : new Probe(scout, monitor);
        Vector3 preferred = options.steering().map(Direction::unit).orElse(Vector3.Z);
        var lobes = new Lobes(probe, aperture);
        Sample aimed = lobes.highest(probe.at(aperture.aims(preferred)), preferred);
        Mesh mesh = Mesh.sample(aperture, aimed.unit(), probe, 0.1, 0.7);
        Sample peak = lobes.peak(mesh, aimed, preferred);
        for (Sample strongest : probe.at(known.flatMap(PatternResult::strongest).map(Direction::unit).stream()
                .toList())) {
            if (strongest.gain() > peak.gain() * (1 + Lobes.TIE)) {
                peak = lobes.highest(List.of(strongest), preferred);
            }
        }
        Direction direction = tidy(peak.unit());
        Sample ownPeak = own.confirm(peak, probe);
        put(Metric.PEAK_DIRECTIVITY, decibels(ownPeak.gain()));
        put(Metric.PEAK_THETA, Math.toDegrees(direction.theta()));
        put(Metric.PEAK_PHI, Math.toDegrees(direction.phi()));
        put(Metric.PEAK_FIDELITY, ownPeak.fidelity());

        if (options.wants(Metric.BEAMWIDTH_THETA, Metric.BEAMWIDTH_PHI)) {
            double[] widths = new Beamwidths(probe, aperture, peak).measure(direction);
            put(Metric.BEAMWIDTH_THETA, Math.toDegrees(widths[0]));
            put(Metric.BEAMWIDTH_PHI, Math.toDegrees(widths[1]));
        }
        if (options.wants(Metric.SIDELOBE_LEVEL, Metric.EFFECTIVE_SIDELOBE_LEVEL, Metric.FIDELITY_SOLID_ANGLE)) {
            boolean moved = !mesh.resolves() && !aperture.sameBeam(aimed.unit(), peak.unit());
            surroundings(probe, moved ? Mesh.sample(aperture, peak.unit(), probe, 0.7, 0.9) : mesh, peak);
        }
    }

    private void surroundings(Probe probe, Mesh mesh, Sample peak) throws SolverException {
        if (options.wants(Metric.SIDELOBE_LEVEL)) {
            put(Metric.SIDELOBE_LEVEL, sidelobeLevel(probe, mesh, peak, Sample::gain));
        }
        if (options.wants(Metric.EFFECTIVE_SIDELOBE_LEVEL)) {
            put(Metric.EFFECTIVE_SIDELOBE_LEVEL, sidelobeLevel(probe, mesh, peak, Sample::effectiveGain));
        }
        if (options.wants(Metric.FIDELITY_SOLID_ANGLE)) {
            var area = new FidelityArea(probe, aperture, options.fidelityThreshold());
            put(Metric.FIDELITY_SOLID_ANGLE, area.measure(mesh, Math.clamp(probe.budget() / 3, 600, 4000)));
        }
        if (mesh.isSparse()) {
            warnings.add("The lobes are too narrow to search the whole sphere for them. The sidelobe levels and the"
                    + " solid angle cover the beam's surroundings, the grating lobes and a coarser mesh elsewhere.");
        }
    }

    private double sidelobeLevel(Probe probe, Mesh mesh, Sample peak, ToDoubleFunction<Sample> height)
            throws SolverException {
        Optional<Sample> top = new Lobes(probe, aperture).sidelobe(mesh, peak, height);
        double main = height.applyAsDouble(own.confirm(peak, probe));
        return top.isPresent() && main > 0
                ? decibels(height.applyAsDouble(own.confirm(top.get(), probe)) / main)
                : Double.NaN;
    }

    /** On a pole, φ is that of the steering; on the seam it is 0, not 360°. */
    private Direction tidy(Vector3 unit) {
        Direction direction = Direction.of(unit);
        if (Math.sin(direction.theta()) < SNAP) {
            double phi = options.steering().map(Direction::phi).orElse(0.0);
            return new Direction(unit.z() > 0 ? 0 : Math.PI, phi - 2 * Math.PI * Math.floor(phi / (2 * Math.PI)));
        }
        return Math.abs(unit.y()) < SNAP && unit.x() > 0 ? new Direction(direction.theta(), 0) : direction;
    }

    private void put(Metric metric, double value) {
        values[metric.ordinal()] = value;
    }

    private static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }
}
