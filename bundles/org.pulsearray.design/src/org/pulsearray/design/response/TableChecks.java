package org.pulsearray.design.response;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.pulsearray.model.Design;
import org.pulsearray.model.Element;
import org.pulsearray.model.FeedNetwork;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.ResponseBounds;

/** Holds a design's imported tables against its pulse: their bands, and whether their steps are fine enough. */
public final class TableChecks {
    /** The share of the pulse's energy that is worth 0.01 dB. */
    static final double OUTSIDE = 0.002;
    /** With less of it in the band, what is radiated is the pulse's rounding error. */
    private static final double NOTHING = 1e-9;
    /** The share of the field that is worth 0.1 dB. */
    private static final double COARSE = 0.012;

    private static final int MOST_POINTS = 20_000;

    private final List<Finding> findings = new ArrayList<>();
    private final DoubleUnaryOperator weight;
    /** The one frequency that is solved for, in hertz; empty for a pulse. */
    private final OptionalDouble only;

    private final List<Band> bands = new ArrayList<>();

    /** What one table covers, in hertz. */
    private record Band(EObject part, String name, double lowest, double highest) {
        String text() {
            String top = Quantity.FREQUENCY.display(highest, 5);
            return lowest == highest ? top : Quantity.FREQUENCY.display(lowest, 5) + " to " + top;
        }
    }

    private TableChecks(
            Design design, List<ElementResponse> responses, DoubleUnaryOperator weight, OptionalDouble only) {
        this.weight = weight;
        this.only = only;
        try {
            patterns(design.getElement(), responses);
        } catch (UnitException damage) {
            findings.add(Finding.error(design.getElement(), damage.getMessage()));
        }
        if (design.getFeedNetwork() instanceof FeedNetwork network) {
            try {
                network(network);
            } catch (UnitException damage) {
                findings.add(Finding.error(network, damage.getMessage()));
            }
        }
    }

    /** @param responses of the elements that are on */
    public static List<Finding> forPulse(Design design, List<ElementResponse> responses, Pulse pulse) {
        var checks = new TableChecks(design, responses, hertz -> power(pulse, hertz), OptionalDouble.empty());
        checks.bands.forEach(band -> checks.covers(band, pulse));
        return checks.findings;
    }

    /** For the pattern at one frequency, in hertz. A table's own frequencies need no interpolation between them. */
    public static List<Finding> atFrequency(Design design, List<ElementResponse> responses, double hertz) {
        var checks = new TableChecks(
                design,
                responses,
                other -> Math.pow(Math.min(other, hertz) / Math.max(other, hertz), 40),
                OptionalDouble.of(hertz));
        for (Band band : checks.bands) {
            if (!new ResponseBounds(band.lowest(), band.highest(), 0, 0).holds(hertz)) {
                checks.findings.add(Finding.error(
                        band.part(),
                        "The " + band.name() + " covers " + band.text() + ", and not "
                                + Quantity.FREQUENCY.display(hertz, 10) + ". Choose "
                                + (band.lowest() == band.highest()
                                        ? Quantity.FREQUENCY.format(band.lowest()) + "."
                                        : "a frequency in that band.")));
            }
        }
        return checks.findings;
    }

    private void patterns(Element element, List<ElementResponse> responses) {
        List<TabulatedResponse> tables = responses.stream()
                .filter(TabulatedResponse.class::isInstance)
                .map(TabulatedResponse.class::cast)
                .distinct()
                .toList();
        if (tables.isEmpty()) {
            return;
        }
        List<PatternSpline> splines =
                tables.parallelStream().map(TabulatedResponse::spline).toList();
        double lowest = splines.stream()
                .mapToDouble(spline -> spline.frequencies()[0])
                .max()
                .orElseThrow();
        double highest = splines.stream()
                .mapToDouble(spline -> spline.frequency.node(spline.frequency.size() - 1))
                .min()
                .orElseThrow();
        if (lowest > highest) {
            throw new UnitException("The ports' patterns have no frequency in common. Export them all over one band.");
        }
        bands.add(new Band(element, "pattern", lowest, highest));
        frequencyStep(
                element,
                "pattern",
                splines.stream()
                        .map(spline -> spline.alongFrequency)
                        .max(Comparator.comparingDouble(error -> error.share(weight)))
                        .orElseThrow());
        double error = splines.stream()
                .mapToDouble(spline -> spline.alongAngles.share(weight))
                .max()
                .orElseThrow();
        if (error > COARSE) {
            AngleGrid grid = FarFieldSamples.gridOf(tables.getFirst().data());
            double step = Math.max(grid.thetaStep(), grid.phiStep());
            findings.add(Finding.warning(
                    element,
                    "The pattern's angular step of " + Quantity.ANGLE.display(step, 3)
                            + " is too coarse for the antenna's size, or the pattern is noisy: "
                            + "between its directions the field may be off by "
                            + percent(error) + ". Export it in steps of " + Quantity.ANGLE.display(step / 2, 3)
                            + " or less."));
        }
    }

    private void network(FeedNetwork network) {
        InterpolationError error = TabulatedFilter.of(network.getTable()).error();
        double[] frequencies = error.frequencies();
        var band = new Band(network, "network", frequencies[0], frequencies[frequencies.length - 1]);
        for (Band other : bands) {
            if (band.lowest() > other.highest() || band.highest() < other.lowest()) {
                throw new UnitException("The network covers " + band.text() + " and the pattern " + other.text()
                        + ", so nothing radiates. Import a network that covers the pattern's band.");
            }
        }
        bands.add(band);
        frequencyStep(network, "network", error);
    }

    private void frequencyStep(EObject part, String name, InterpolationError estimate) {
        double error = estimate.share(weight);
        double step = BulkDelay.usualStep(estimate.frequencies());
        boolean tabulated = only.isPresent()
                && DoubleStream.of(estimate.frequencies())
                        .anyMatch(own -> Math.abs(own / only.getAsDouble() - 1) < 1e-9);
        if (error > COARSE && !tabulated) {
            findings.add(Finding.warning(
                    part,
                    "The " + name + "'s frequency step of " + Quantity.FREQUENCY.display(step, 3) + " resolves "
                            + Quantity.TIME.display(1 / step, 3)
                            + ", which is too short for its response: between its frequencies it may be off by "
                            + percent(error) + ". Export it in steps of " + Quantity.FREQUENCY.display(step / 2, 3)
                            + " or less."));
        }
    }

    private void covers(Band band, Pulse pulse) {
        if (band.lowest() == band.highest()) {
            findings.add(Finding.warning(
                    band.part(),
                    "The " + band.name() + " has only the frequency " + band.text()
                            + ", so it cannot give a pulse, which needs a band. Use solve --frequency "
                            + Quantity.FREQUENCY.format(band.lowest()).replace(" ", "")
                            + ", or import it at many frequencies."));
            return;
        }
        double inside = shareInside(pulse, band.lowest(), band.highest());
        String outside = " of the pulse's energy lies outside the " + band.name() + "'s band of " + band.text()
                + ", and is not radiated. Choose a pulse within that band, or import a wider one.";
        if (inside < NOTHING) {
            findings.add(Finding.error(band.part(), "All" + outside));
        } else if (1 - inside > OUTSIDE) {
            findings.add(Finding.warning(band.part(), (inside < 0.01 ? "Over 99 %" : percent(1 - inside)) + outside));
        }
    }

    /** By Parseval's theorem, with the whole energy summed in time, where the pulse has an end. */
    static double shareInside(Pulse pulse, double lowest, double highest) {
        double duration = pulse.end() - pulse.start();
        int samples = (int) Math.clamp(64 * duration / pulse.width(), 64, 50 * MOST_POINTS);
        double whole = 0;
        for (int i = 0; i < samples; i++) {
            whole += Math.pow(pulse.value(pulse.start() + (i + 0.5) * duration / samples), 2) * duration / samples;
        }
        double top = Math.min(highest, 64 / pulse.width());
        int points = (int) Math.clamp(4 * duration * (top - lowest), 200, MOST_POINTS);
        double inside = 0;
        for (int i = 0; i < points && top > lowest; i++) {
            inside += 2 * power(pulse, lowest + (i + 0.5) * (top - lowest) / points) * (top - lowest) / points;
        }
        return inside / whole;
    }

    private static double power(Pulse pulse, double hertz) {
        return Math.pow(pulse.spectrum(2 * Math.PI * hertz).magnitude(), 2);
    }

    private static String percent(double share) {
        return Quantity.NUMBER.display(100 * share, 2) + " %";
    }
}
