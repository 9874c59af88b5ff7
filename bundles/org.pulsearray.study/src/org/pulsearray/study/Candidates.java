package org.pulsearray.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsearray.design.Placement;
import org.pulsearray.design.Placements;
import org.pulsearray.design.Problems;
import org.pulsearray.design.Vectors;
import org.pulsearray.model.Design;
import org.pulsearray.model.ElementOverride;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.OptimisationStudy;
import org.pulsearray.model.Variables;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.results.metrics.Aperture;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Vector3;

/** The search space of a study, and the design that each candidate in it stands for. The layout stays parametric. */
final class Candidates {
    private static final int MOST_VARIABLES = 1000;

    /** Rounding moves two elements by less than this many grains against each other. */
    private static final int MARGIN = 2;

    private final List<Placement> placements;
    private final Problem nominal;
    private final Variables variables;
    private final SearchSpace space;
    private double grain;

    /** @throws UnitException if the study leaves nothing to search */
    Candidates(Design design, OptimisationStudy study) {
        placements = Placements.of(design).stream()
                .filter(placement -> !placement.off())
                .toList();
        nominal = Problems.of(design);
        variables = study.getVariables();
        List<ArrayElement> elements = nominal.elements();
        if (elements.size() < 2) {
            throw new UnitException("One element leaves nothing to optimise. Add elements.");
        }
        if (variables == Variables.POSITIONS && design.getElement() instanceof EmbeddedElement) {
            throw new UnitException("Embedded patterns hold only for the positions at which they were simulated. "
                    + "Optimise the weights or the delays.");
        }
        space = switch (variables) {
            case WEIGHTS -> new WeightSpace(elements);
            case DELAYS -> new DelaySpace(elements, nominal.train().pulse().width());
            case POSITIONS -> positions(study);
        };
        if (space.start().length > MOST_VARIABLES) {
            throw new UnitException("The search would have " + Limits.grouped(space.start().length)
                    + " variables, and the limit is " + Limits.grouped(MOST_VARIABLES)
                    + ". Use fewer elements, or sweep the layout and the taper.");
        }
    }

    private SearchSpace positions(OptimisationStudy study) {
        List<ArrayElement> elements = nominal.elements();
        Aperture shape = Aperture.of(nominal).withoutImages();
        if (shape.dimensions() == 0 || elements.size() < 3 && shape.dimensions() == 1) {
            throw new UnitException("No element can move: there must be three, in different places. Add elements.");
        }
        var along = elements.stream()
                .mapToDouble(one -> one.position().dot(shape.axis()))
                .summaryStatistics();
        double extent = shape.dimensions() == 1 ? along.getMax() - along.getMin() : AreaSpace.diameter(elements);
        grain = SearchSpace.grain(extent);
        double size = study.isSetAperture() && Math.abs(study.getAperture() - extent) > 1e-9 * extent
                ? study.getAperture() - MARGIN * grain
                : extent;
        double spacing = study.getLeastSpacing() + MARGIN * grain;
        double needed = study.getLeastSpacing() * (StrictMath.pow(elements.size(), 1.0 / shape.dimensions()) - 1);
        if (needed > size - (shape.dimensions() == 1 ? elements.size() * MARGIN * grain : 0)) {
            throw new UnitException(elements.size() + " elements " + Quantity.LENGTH.display(study.getLeastSpacing(), 4)
                    + " apart have no room to move in " + Quantity.LENGTH.display(size, 4)
                    + ". Lower the least spacing, or widen the aperture.");
        }
        return shape.dimensions() == 1
                ? new LineSpace(elements, shape.axis(), size, spacing)
                : new AreaSpace(elements, shape.axes(), size - MARGIN * grain, spacing);
    }

    SearchSpace space() {
        return space;
    }

    /** Gives a copy of the design these elements, by overrides. Steering follows the moves towards the beam. */
    Design write(Design design, List<ArrayElement> elements, Direction beam) {
        Map<String, ElementOverride> overrides = new HashMap<>();
        design.getOverrides().forEach(override -> overrides.put(override.getSite(), override));
        boolean ownSteering =
                design.getSteering() == null && placements.stream().anyMatch(one -> one.delay() != 0);
        double tick = SearchSpace.grain(nominal.train().pulse().width());
        var added = new ArrayList<ElementOverride>();
        for (int i = 0; i < placements.size(); i++) {
            Placement old = placements.get(i);
            ArrayElement now = elements.get(i);
            ElementOverride override = overrides.computeIfAbsent(old.site().name(), site -> {
                added.add(ModelFactory.eINSTANCE.createElementOverride());
                added.getLast().setSite(site);
                return added.getLast();
            });
            Vector3 move = now.position().minus(old.position());
            double later = now.feed().delay()
                    - old.delay()
                    + (ownSteering ? beam.unit().dot(move) / FreeSpace.C : 0);
            if (later != 0) {
                override.setDelay(rounded(override.getDelay() + later, tick));
            }
            if (variables == Variables.POSITIONS) {
                Triple offset = Vectors.triple(now.position().minus(old.site().position()));
                override.setOffset(
                        new Triple(rounded(offset.x(), grain), rounded(offset.y(), grain), rounded(offset.z(), grain)));
            } else if (variables == Variables.WEIGHTS) {
                override.setWeight(
                        new BigDecimal(now.feed().gain() * old.channel().sign(), new MathContext(5)).doubleValue());
            }
        }
        design.getOverrides().addAll(added);
        if (variables == Variables.WEIGHTS) {
            design.setTaper(ModelFactory.eINSTANCE.createUniformTaper());
            if (design.getLayout() instanceof ListLayout list) {
                list.getEntries().forEach(entry -> entry.setWeight(1));
            }
        }
        return design;
    }

    private static double rounded(double value, double grain) {
        return BigDecimal.valueOf(value)
                .setScale((int) Math.round(-Math.log10(grain)), RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
