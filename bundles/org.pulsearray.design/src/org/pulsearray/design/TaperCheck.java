package org.pulsearray.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsearray.design.RowCut.Lobe;
import org.pulsearray.model.Design;
import org.pulsearray.model.GridLayout;
import org.pulsearray.model.Steering;
import org.pulsearray.model.UniformTaper;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Vector3;

/**
 * Says why a taper raises the sidelobes of a sparse array, if it does. It estimates the level with and without the
 * taper, which it can for lines and grids of like elements in free space that are steered by true time delay. Of any
 * other array it says nothing.
 */
final class TaperCheck {
    /** In decibels. A smaller rise could be the estimate's error. */
    private static final double LEAST_RISE = 0.15;

    /** In decibels. A spacing is advised only if the taper gains this much there. */
    private static final double LEAST_GAIN = 1;

    /** A lobe this near to the beam's level could be taken for the beam. */
    private static final double HIGHEST_LOBE = 0.97;

    /** How far delays may be from exact steering, in widths of the pulse. */
    private static final double DELAY_SLACK = 0.125;

    private final Design design;
    private final Train train;
    private final FieldCorrelation field;
    private final List<RowFamily> families;
    private final List<RowCut> cuts;
    private final double[] tapered;
    private final double[] plain;
    private final double elementReach;

    private TaperCheck(
            Design design, List<Placement> active, Train train, FieldCorrelation field, List<RowFamily> families) {
        this.design = design;
        this.train = train;
        this.field = field;
        this.families = families;
        Vector3 beam = beam(design);
        cuts = families.stream()
                .map(family -> families.size() == 1
                        ? RowCut.ofLine(field, family.across(), beam)
                        : RowCut.ofPlane(
                                field,
                                family.across(),
                                Sites.frame((GridLayout) design.getLayout()).normal(),
                                beam))
                .toList();
        tapered = active.stream().mapToDouble(Placement::weight).toArray();
        plain = active.stream().mapToDouble(one -> one.own().weight()).toArray();
        elementReach = active.getFirst().outline().reach();
    }

    /** The design must have no error. */
    static Optional<Finding> of(ExpandedDesign expanded) {
        Design design = expanded.design();
        List<Placement> all = expanded.placements();
        if (design.getTaper() instanceof UniformTaper || design.getGround() != null || all.size() < 3) {
            return Optional.empty();
        }
        List<Placement> active = all.stream().filter(one -> !one.off()).toList();
        List<RowFamily> families = design.getLayout() instanceof GridLayout grid
                        && grid.getRows() > 1
                        && grid.getColumns() > 1
                ? RowFamily.ofGrid(grid, active)
                : RowFamily.ofLine(all.get(1).position().minus(all.get(0).position()), active).stream()
                        .toList();
        if (families.isEmpty()
                || active.stream().anyMatch(one -> one.own().weight() < 0)
                || !addsUpInTheBeam(expanded.problem(), beam(design))) {
            return Optional.empty();
        }
        double aperture = families.stream()
                .mapToDouble(family -> family.count() * family.spacing())
                .max()
                .orElseThrow();
        Train train = expanded.problem().train();
        return FieldCorrelation.of(expanded.problem().reference(), train, 2 * aperture / FreeSpace.C)
                .flatMap(field -> new TaperCheck(design, active, train, field, families).finding());
    }

    /** With no steering all delays are equal, as they are for the zero vector. */
    private static Vector3 beam(Design design) {
        return design.getSteering() instanceof Steering steering
                ? Directions.of(steering).unit()
                : Vector3.ZERO;
    }

    /** Whether all elements send the same waveform, and at the same time along the beam. */
    private static boolean addsUpInTheBeam(Problem problem, Vector3 beam) {
        ArrayElement first = problem.reference();
        var lateness = problem.elements().stream()
                .mapToDouble(one -> one.feed().delay() - beam.dot(one.position()) / FreeSpace.C)
                .summaryStatistics();
        return lateness.getMax() - lateness.getMin()
                        < DELAY_SLACK * problem.train().pulse().width()
                && problem.elements().stream()
                        .allMatch(one -> one.feed().phase() == 0
                                && one.pose().isTurnedLike(first.pose())
                                && one.response().equals(first.response()));
    }

    private Optional<Finding> finding() {
        double wavelength = FreeSpace.C / field.rmsFrequency();
        double scan = families.stream()
                .mapToDouble(family -> Math.abs(beam(design).dot(family.across())))
                .max()
                .orElseThrow();
        double dense = wavelength / 2 / (1 + scan);
        if (spacing() <= dense) {
            return Optional.empty();
        }
        Lobe with = highest(tapered, 1);
        double before = decibels(highest(plain, 1));
        double after = decibels(with);
        if (!(after - before > LEAST_RISE && Double.isFinite(before) && with.level() < HIGHEST_LOBE)) {
            return Optional.empty();
        }

        // A grid's lobes can have their tops beside the cuts, so its levels are too rough to print.
        String levels =
                families.size() == 1 ? String.format(Locale.ROOT, ", from about %.1f to %.1f dB", before, after) : "";
        return Optional.of(Finding.warning(
                design.getTaper(),
                String.format(
                        Locale.ROOT,
                        "The taper raises the sidelobe level%s. The elements are %s apart, or %.1f wavelengths at %s,"
                                + " so their pulses do not cancel off the beam, and unequal weights weaken the beam"
                                + " more than the lobes. %s Use the uniform taper%s.",
                        levels,
                        Quantity.LENGTH.display(spacing(), 3),
                        spacing() / wavelength,
                        Quantity.FREQUENCY.display(field.rmsFrequency(), 2),
                        cause(with),
                        advice(dense))));
    }

    /** The widest of a few spacings at which the taper helps, and the elements still have room. */
    private String advice(double dense) {
        return DoubleStream.of(1, 0.8, 0.6, 0.4)
                .map(share -> new BigDecimal(share * dense, new MathContext(2)).doubleValue())
                .filter(spacing -> spacing / spacing() * closest() > 2 * elementReach)
                .filter(spacing ->
                        decibels(highest(plain, spacing / spacing())) - decibels(highest(tapered, spacing / spacing()))
                                > LEAST_GAIN)
                .mapToObj(spacing -> narrowed(spacing / spacing()))
                .findFirst()
                .orElse(", or more elements that stand closer");
    }

    private String narrowed(double scale) {
        if (closest() < spacing() && design.getLayout() instanceof GridLayout grid) {
            return ", or spacings of " + Quantity.LENGTH.display(scale * grid.getRowSpacing(), 2) + " between rows and "
                    + Quantity.LENGTH.display(scale * grid.getColumnSpacing(), 2) + " between columns";
        }
        return ", or a spacing of " + Quantity.LENGTH.display(scale * spacing(), 2);
    }

    /** The narrower spacing of a grid. */
    private double closest() {
        return families.size() > 1 && design.getLayout() instanceof GridLayout grid
                ? Math.min(grid.getRowSpacing(), grid.getColumnSpacing())
                : spacing();
    }

    /** The wider one of a grid. */
    private double spacing() {
        return families.size() > 1 && design.getLayout() instanceof GridLayout grid
                ? Math.max(grid.getRowSpacing(), grid.getColumnSpacing())
                : families.getFirst().spacing();
    }

    /** Over all cuts, with the array scaled in size. Its level is NaN if a cut could not be searched. */
    private Lobe highest(double[] weights, double scale) {
        return IntStream.range(0, cuts.size())
                .mapToObj(i -> cuts.get(i)
                        .highestSidelobe(
                                families.get(i).sums(weights),
                                scale * families.get(i).spacing())
                        .orElse(new Lobe(Double.NaN, 0, 0)))
                .max(Comparator.comparingDouble(Lobe::level))
                .orElseThrow();
    }

    private String cause(Lobe lobe) {
        double period = design.getExcitation().getPeriod();
        double slack = train.pulse().width() / 2;
        int rows = families.stream().mapToInt(RowFamily::count).max().orElseThrow();
        if (lobe.level() > 1.1 * lobe.floor()) {
            for (int apart = 1; apart < rows; apart++) {
                long periods = Math.round(apart * lobe.skew() / period);
                if (periods >= 1
                        && periods < design.getExcitation().getCount()
                        && Math.abs(apart * lobe.skew() - periods * period) < slack) {
                    return "The highest is a grating lobe of the train: there "
                            + (apart == 1 ? "neighbours" : "elements " + apart + " apart") + " are "
                            + (periods == 1 ? "one period" : periods + " periods") + " of "
                            + Quantity.TIME.display(period, 3) + " out of step, so their pulses meet again.";
                }
            }
        }
        return "Such a spacing has grating lobes within the pulse's band, which no taper lowers.";
    }

    private static double decibels(Lobe lobe) {
        return 10 * Math.log10(lobe.level());
    }
}
