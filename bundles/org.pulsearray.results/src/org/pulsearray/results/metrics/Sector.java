package org.pulsearray.results.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.CheckedSolution;

/**
 * The directions within an angle of an array's beam. A line cannot tell the directions on a cone apart, nor a plane its
 * two sides, so their sectors take those in. Variants of the array are measured against the same sector.
 */
public final class Sector {
    private static final int RIM_POINTS = 36;

    private final Aperture whole;
    private final Aperture aperture;
    private final Vector3 beam;
    private final double halfWidth;
    private final List<Vector3> centres = new ArrayList<>();
    private final List<Vector3> rim = new ArrayList<>();

    /** The half-width is in radians. */
    public Sector(Aperture whole, Direction direction, double halfWidth) {
        this.whole = whole;
        aperture = whole.withoutImages();
        this.beam = direction.unit();
        this.halfWidth = halfWidth;
        double polar = aperture.polar(beam);
        double azimuth = aperture.azimuth(beam);
        for (int side = 1; side >= (aperture.dimensions() % 3 == 0 ? 1 : -1); side -= 2) {
            Vector3 centre = aperture.unit(polar, side * azimuth);
            centres.add(centre);
            for (int i = 0; i < RIM_POINTS; i++) {
                double turn = 2 * Math.PI * i / RIM_POINTS;
                rim.add(
                        aperture.dimensions() == 1
                                ? aperture.unit(polar + side * halfWidth, azimuth + turn)
                                : aperture.unit(polar + halfWidth, side * azimuth)
                                        .rotated(centre, turn));
            }
        }
        rim.removeIf(unit -> contains(unit) || !whole.isOpen(unit));
    }

    /** Whether no direction is left outside. */
    public boolean isEverything() {
        return rim.isEmpty();
    }

    /**
     * The highest sidelobe, or anything higher outside the sector, against the beam's direction, in dB. A shelf on a
     * line's flank counts as a sidelobe, so that a search cannot end on one that is just too faint to be seen.
     *
     * @param effective whether to weigh the energy with the square of the fidelity
     */
    public double sidelobeLevel(CheckedSolution variant, boolean effective, Monitor monitor) throws SolverException {
        ToDoubleFunction<PatternSample> height = effective ? PatternSample::effectiveGain : PatternSample::gain;
        Aperture own = Aperture.of(variant.request().problem());
        Aperture layout = own.withoutImages();
        var sampler = new PatternSampler(variant, own, monitor);
        double highest =
                highest(sampler, own, height, top -> !contains(top.unit()) || !layout.sameBeam(top.unit(), beam));
        for (BeamEdgeScan flank : BeamEdgeScan.of(layout, beam, halfWidth, sampler)) {
            highest = Math.max(highest, flank.afterStall(height));
        }
        return 10 * Math.log10(highest / height.applyAsDouble(sampler.at(beam)));
    }

    /** The highest energy on the sector's edge against the beam's direction, in dB. */
    public double rimLevel(CheckedSolution variant, Monitor monitor) throws SolverException {
        var sampler = new PatternSampler(variant, whole, monitor);
        return 10
                * Math.log10(
                        onRim(sampler, PatternSample::gain) / sampler.at(beam).gain());
    }

    /** The highest directional fidelity outside the sector. */
    public double fidelityOutside(CheckedSolution variant, Monitor monitor) throws SolverException {
        Aperture own = Aperture.of(variant.request().problem());
        return highest(
                new PatternSampler(variant, own, monitor),
                own,
                sample -> sample.fidelity() > 0 ? sample.fidelity() : 0,
                top -> !contains(top.unit()));
    }

    /** The highest point of a region is a top inside it, or lies on its rim. */
    private double highest(
            PatternSampler sampler,
            Aperture own,
            ToDoubleFunction<PatternSample> height,
            Predicate<PatternSample> counts)
            throws SolverException {
        double onRim = onRim(sampler, height);
        SearchMesh mesh = SearchMesh.sample(own, beam, sampler, 0, 1);
        return new LobeSearch(sampler, own)
                .tops(mesh, beam, height, counts, onRim).stream()
                        .mapToDouble(height)
                        .reduce(onRim, Math::max);
    }

    private double onRim(PatternSampler sampler, ToDoubleFunction<PatternSample> height) throws SolverException {
        return sampler.at(rim).stream().mapToDouble(height).max().orElse(0);
    }

    private boolean contains(Vector3 unit) {
        double within = halfWidth * (1 - 1e-6);
        return aperture.dimensions() == 1
                ? Math.abs(aperture.polar(unit) - aperture.polar(beam)) < within
                : centres.stream().anyMatch(centre -> centre.dot(unit) > Math.cos(within));
    }
}
