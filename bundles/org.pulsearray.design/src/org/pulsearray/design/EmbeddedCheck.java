package org.pulsearray.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsearray.design.response.TabulatedResponse;
import org.pulsearray.model.Adjustment;
import org.pulsearray.model.Design;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.solver.api.Vector3;

/** Holds a layout against the embedded patterns of its ports. */
final class EmbeddedCheck {
    /** Coupling draws a phase centre towards the neighbours, but by well under this share of the spacing. */
    private static final double ASTRAY = 0.75;

    private EmbeddedCheck() {}

    static List<Finding> of(Design design, EmbeddedElement element, List<Placement> placements) {
        int ports = element.getPorts().size();
        if (ports != placements.size()) {
            return List.of(Finding.error(
                    design.getLayout(),
                    "It has " + Limits.grouped(placements.size())
                            + " sites, but there are embedded patterns for " + ports
                            + " ports. Give each port one site, in the order of the patterns,"
                            + " and switch off those that are not driven."));
        }
        var findings = new ArrayList<Finding>();
        Stream<? extends Adjustment> entries =
                design.getLayout() instanceof ListLayout list ? list.getEntries().stream() : Stream.empty();
        if (Stream.concat(entries, design.getOverrides().stream())
                .anyMatch(own -> own.getNormal() != null || own.isSetRoll())) {
            findings.add(Finding.warning(
                    design.getLayout(),
                    "Embedded patterns are never turned, so the elements' own normals and "
                            + "rolls have no effect. Remove them."));
        }
        try {
            astray(placements).ifPresent(message -> findings.add(Finding.warning(design.getLayout(), message)));
        } catch (UnitException _) {
            // TableChecks reports a damaged table.
        }
        return findings;
    }

    /**
     * A pattern tells where its port radiates from. If that is not its site, the steering delays are wrong. An offset
     * that all ports share does no harm.
     */
    private static Optional<String> astray(List<Placement> ports) {
        List<Vector3> offsets = ports.parallelStream()
                .map(port -> (TabulatedResponse) port.response())
                .map(table -> table.phaseCentre().minus(table.position()))
                .toList();
        Vector3 shared = offsets.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / ports.size());
        int worst = IntStream.range(0, ports.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        n -> offsets.get(n).minus(shared).length()))
                .orElseThrow();
        Placement port = ports.get(worst);
        double distance = offsets.get(worst).minus(shared).length();
        // Ports that share a site, as two polarisations do, have no spacing.
        double spacing = ports.stream()
                .mapToDouble(other -> other.position().minus(port.position()).length())
                .filter(apart -> apart > port.outline().reach() / 10)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return distance < ASTRAY * spacing
                ? Optional.empty()
                : Optional.of(
                        "By its pattern, port " + (worst + 1) + " radiates from " + Quantity.LENGTH.display(distance, 2)
                                + " beside its site, so the steering will miss. Check that the layout"
                                + " is the simulated one, that the patterns are in the order of its "
                                + "sites, and what their phases refer to.");
    }
}
