package org.pulsearray.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pulsearray.design.response.PatternResponses;
import org.pulsearray.model.Adjustment;
import org.pulsearray.model.Design;
import org.pulsearray.model.ElementOverride;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.PatternElement;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;

/** Works a design's layout, taper, overrides and steering into a list of elements. */
public final class Placements {
    private final Design design;
    private final Frame usual;
    private final Map<String, ElementOverride> overrides = new HashMap<>();
    private final WireChain shape;
    private final ElementResponse shared;
    private final Map<Frame, WireChain> outlines = new HashMap<>();

    private Placements(Design design) {
        this.design = design;
        this.usual = Shapes.frame(design.getElement());
        this.shape = Shapes.outline(design.getElement());
        this.shared = design.getElement() instanceof PatternElement pattern ? PatternResponses.of(pattern) : shape;
        design.getOverrides().forEach(override -> overrides.put(override.getSite(), override));
    }

    /** Every element, those that are off included. The design's geometry must be valid. */
    public static List<Placement> of(Design design) {
        var placer = new Placements(design);
        List<Site> sites = Sites.of(design.getLayout());
        double[] taper = Tapers.weights(design.getTaper(), design.getLayout(), sites);
        var placements = new ArrayList<Placement>(sites.size());
        for (int i = 0; i < sites.size(); i++) {
            placements.add(placer.place(sites.get(i), i, taper[i]));
        }
        return design.getSteering() == null ? placements : Beamformer.steer(design, placements);
    }

    /** Where the reference element is among some: the one that the design names if that is on, or else the first on. */
    public static OptionalInt reference(Design design, List<Placement> elements) {
        String named = design.getReferenceSite() == null
                ? ""
                : design.getReferenceSite().strip();
        OptionalInt first = OptionalInt.empty();
        for (int i = 0; i < elements.size(); i++) {
            if (!elements.get(i).off()) {
                if (named.isEmpty() || elements.get(i).site().name().equals(named)) {
                    return OptionalInt.of(i);
                }
                first = first.isPresent() ? first : OptionalInt.of(i);
            }
        }
        return first;
    }

    private Placement place(Site site, int index, double taper) {
        var adjustments = new ArrayList<Adjustment>(2);
        Vector3 position = site.position();
        if (design.getLayout() instanceof ListLayout list) {
            adjustments.add(list.getEntries().get(index));
        }
        if (overrides.get(site.name()) instanceof ElementOverride override) {
            adjustments.add(override);
            position = override.getOffset() == null ? position : position.plus(Vectors.of(override.getOffset()));
        }

        Frame frame = site.outward().map(this::outward).orElse(usual);
        OwnFeed own = OwnFeed.PLAIN;
        for (Adjustment adjustment : adjustments) {
            frame = adjusted(frame, adjustment);
            own = own.and(adjustment);
        }
        ElementResponse response = shared;
        if (design.getElement() instanceof EmbeddedElement embedded) {
            frame = usual;
            // While there are more sites than ports, which is an error, the layout can still be drawn and mended.
            response = PatternResponses.of(
                    embedded, Math.min(index, embedded.getPorts().size() - 1), position);
        }
        WireChain outline = outlines.computeIfAbsent(frame, turned -> shape.turned(turned.pose(Vector3.ZERO)));
        return new Placement(site, position, frame, response, outline, taper, own, Channel.UNSTEERED);
    }

    private Frame outward(Site.Turn turn) {
        OptionalDouble roll = Shapes.roll(design.getElement());
        return turn.of(roll.isPresent() ? turn.home().rotated(turn.home().normal(), roll.getAsDouble()) : usual);
    }

    private static Frame adjusted(Frame frame, Adjustment adjustment) {
        if (adjustment.getNormal() == null && !adjustment.isSetRoll()) {
            return frame;
        }
        return Frame.of(
                adjustment.getNormal() == null ? frame.normal() : Vectors.of(adjustment.getNormal()),
                adjustment.isSetRoll() ? adjustment.getRoll() : frame.roll());
    }
}
