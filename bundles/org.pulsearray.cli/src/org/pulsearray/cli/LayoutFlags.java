package org.pulsearray.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.ConcentricLayout;
import org.pulsearray.model.Excitation;
import org.pulsearray.model.GridLayout;
import org.pulsearray.model.Layout;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.Ring;
import org.pulsearray.model.TriangularLayout;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;
import picocli.CommandLine.Option;

/** The flags of {@code new} that describe the layout. */
final class LayoutFlags {
    @Option(
            names = "--layout",
            paramLabel = "KIND",
            description = "single, linear (default), rectangular, triangular," + " ring, concentric, sunflower, arc,"
                    + " cylinder or sphere.")
    @Nullable
    String kind;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "Linear, ring, sunflower, arc, sphere: the number of elements.")
    @Nullable
    String count;

    @Option(
            names = "--spacing",
            paramLabel = "L",
            description = "Linear, grid, sunflower: between neighbours, such as 20mm or 0.5lambda.")
    @Nullable
    String spacing;

    @Option(names = "--along", paramLabel = "X,Y,Z", description = "Linear: its direction; z, unless given.")
    @Nullable
    String along;

    @Option(names = "--rows", paramLabel = "N", description = "Grid, cylinder: the number of rows.")
    @Nullable
    String rows;

    @Option(names = "--columns", paramLabel = "N", description = "Grid, cylinder: the number of columns.")
    @Nullable
    String columns;

    @Option(
            names = "--row-spacing",
            paramLabel = "L",
            description = "Grid, cylinder: between rows. A grid is otherwise square or equilateral.")
    @Nullable
    String rowSpacing;

    @Option(names = "--radius", paramLabel = "L", description = "Ring, arc, cylinder, sphere: its radius.")
    @Nullable
    String radius;

    @Option(names = "--span", paramLabel = "A", description = "Arc, cylinder: from the first element to the last.")
    @Nullable
    String span;

    @Option(names = "--cap", paramLabel = "A", description = "Sphere: from its pole to its rim; 90 for a hemisphere.")
    @Nullable
    String cap;

    @Option(names = "--ring", paramLabel = "N:RADIUS", description = "Concentric: a ring, such as 6:30mm; repeated.")
    List<String> rings = new ArrayList<>();

    @Option(
            names = "--face-outward",
            description = "Ring, concentric: turn the elements to face outward, as on a cylinder.")
    boolean faceOutward;

    @Option(
            names = "--plane",
            paramLabel = "X,Y,Z",
            description = "The normal of a planar layout, or the axis of a curved one; z, unless given.")
    @Nullable
    String plane;

    @Option(names = "--origin", paramLabel = "X,Y,Z", description = "Shifts the layout, such as 0,0,2m.")
    @Nullable
    String origin;

    /** Whether the paper's layout was replaced by another kind. */
    boolean isChosen() {
        return kind != null;
    }

    /** Whether any flag says how the elements are arranged. */
    boolean isDescribed() {
        return !rings.isEmpty()
                || faceOutward
                || Stream.of(kind, count, spacing, along, rows, columns, rowSpacing, radius, span, cap, plane)
                        .anyMatch(Objects::nonNull);
    }

    /** @param usual the kind that stands if none is given */
    Layout layout(Optional<ListLayout> imported, String usual, Excitation excitation) throws InputException {
        Flags.refuseBoth("--positions", imported.isPresent(), "--layout", isChosen());
        Layout layout = imported.isPresent() ? imported.get() : created(usual);
        if (layout instanceof GridLayout grid) {
            Flags.setLength(grid, "columnSpacing", "--spacing", spacing, excitation);
            grid.setRowSpacing(grid.getColumnSpacing() * (grid instanceof TriangularLayout ? Math.sqrt(3) / 2 : 1));
        } else {
            Flags.setLength(layout, "spacing", "--spacing", spacing, excitation);
        }
        for (String text : rings) {
            if (!(layout instanceof ConcentricLayout concentric)) {
                throw new InputException("--ring is for concentric rings. Add --layout concentric, or leave it out.");
            }
            concentric.getRings().add(ring(text, excitation));
        }
        Flags.set(layout, "count", "--count", count);
        Flags.set(layout, "axis", "--along", along);
        Flags.set(layout, "rows", "--rows", rows);
        Flags.set(layout, "columns", "--columns", columns);
        Flags.setLength(layout, "rowSpacing", "--row-spacing", rowSpacing, excitation);
        Flags.setLength(layout, "radius", "--radius", radius, excitation);
        Flags.set(layout, "span", "--span", span);
        Flags.set(layout, "capAngle", "--cap", cap);
        Flags.set(layout, "faceOutward", "--face-outward", faceOutward ? "true" : null);
        Flags.set(layout, "normal", "--plane", plane);
        Flags.set(layout, "origin", "--origin", origin);
        return layout;
    }

    private Layout created(String usual) throws InputException {
        return (Layout) Flags.create(
                "--layout",
                Objects.requireNonNullElse(kind, usual),
                Map.of(
                        "single",
                        Literals.SINGLE_LAYOUT,
                        "linear",
                        Literals.LINEAR_LAYOUT,
                        "rectangular",
                        Literals.RECTANGULAR_LAYOUT,
                        "triangular",
                        Literals.TRIANGULAR_LAYOUT,
                        "ring",
                        Literals.RING_LAYOUT,
                        "concentric",
                        Literals.CONCENTRIC_LAYOUT,
                        "sunflower",
                        Literals.SUNFLOWER_LAYOUT,
                        "arc",
                        Literals.ARC_LAYOUT,
                        "cylinder",
                        Literals.CYLINDER_LAYOUT,
                        "sphere",
                        Literals.SPHERE_LAYOUT));
    }

    private static Ring ring(String text, Excitation excitation) throws InputException {
        String[] halves = text.split(":", -1);
        if (halves.length != 2) {
            throw new InputException("--ring: " + UnitException.quote(text) + " is not a ring. Write it like 6:30mm.");
        }
        Ring ring = ModelFactory.eINSTANCE.createRing();
        Flags.set(ring, "count", "--ring", halves[0]);
        Flags.setLength(ring, "radius", "--ring", halves[1], excitation);
        return ring;
    }
}
