package org.pulsearray.design;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.pulsearray.model.CosineElement;
import org.pulsearray.model.Dipole;
import org.pulsearray.model.Element;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.FramedElement;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.IsotropicElement;
import org.pulsearray.model.PatternElement;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.PolygonLoop;
import org.pulsearray.model.Polyline;
import org.pulsearray.model.Rhombus;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.validation.Kinds;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;

/** The orientation, the response and the outline of each kind of element. */
public final class Shapes {
    /** What stands for a pattern in a drawing: a square in its u–v plane, with a point along u. Its side is 1. */
    private static final List<Vector3> SYMBOL = List.of(
            new Vector3(-0.5, -0.5, 0),
            new Vector3(0.5, -0.5, 0),
            new Vector3(0.8, 0, 0),
            new Vector3(0.5, 0.5, 0),
            new Vector3(-0.5, 0.5, 0),
            new Vector3(-0.5, -0.5, 0));

    private static final Frame OWN_AXES = Frame.of(Vector3.Z, 0);

    private Shapes() {}

    /** The element's own orientation. A dipole lies along the normal of its frame. */
    public static Frame frame(Element element) {
        return switch (element) {
            case Dipole dipole -> Frame.of(Vectors.of(dipole.getAxis()), 0);
            case FramedElement framed -> Frame.of(Vectors.of(framed.getNormal()), framed.getRoll());
            case PatternElement pattern -> Frame.of(Vectors.of(pattern.getNormal()), pattern.getRoll());
            case EmbeddedElement _ -> OWN_AXES;
            default -> throw Kinds.unknown(element);
        };
    }

    public static boolean isWires(Element element) {
        return element instanceof Dipole || element instanceof FramedElement;
    }

    /** The roll of an element that can be turned to face any way. */
    static OptionalDouble roll(Element element) {
        return switch (element) {
            case FramedElement framed -> OptionalDouble.of(framed.getRoll());
            case PatternElement pattern -> OptionalDouble.of(pattern.getRoll());
            case Dipole _, EmbeddedElement _ -> OptionalDouble.empty();
            default -> throw Kinds.unknown(element);
        };
    }

    /** The element's wires along its own axes, or a symbol if it is given by a pattern. */
    public static WireChain outline(Element element) {
        var corners = new ArrayList<Vector3>();
        return switch (element) {
            case Dipole dipole -> {
                Vector3 tip = Vector3.Z.times(dipole.getLength() / 2);
                yield new WireChain(List.of(tip.times(-1), tip), 0);
            }
            case Rhombus rhombus -> {
                Vector3 first = Vector3.X.times(rhombus.getSide() * Math.cos(rhombus.getOpening() / 2));
                Vector3 second = Vector3.Y.times(rhombus.getSide() * Math.sin(rhombus.getOpening() / 2));
                yield new WireChain(List.of(first, second, first.times(-1), second.times(-1), first), 0);
            }
            case PolygonLoop loop -> {
                for (int i = 0; i <= loop.getSides(); i++) {
                    corners.add(
                            OWN_AXES.polar(loop.getRadius(), 2 * Math.PI * (i % loop.getSides()) / loop.getSides()));
                }
                yield new WireChain(corners, 0);
            }
            case Polyline polyline -> {
                polyline.getVertices().forEach(vertex -> corners.add(Vectors.of(vertex.getPosition())));
                if (polyline.isClosed()) {
                    corners.add(corners.getFirst());
                }
                yield new WireChain(corners, polyline.getFeed() - 1);
            }
            case IsotropicElement ideal -> symbol(ideal.getLength());
            case CosineElement ideal -> symbol(ideal.getLength());
            case ImportedElement imported -> symbol(imported.getTable());
            case EmbeddedElement embedded ->
                symbol(embedded.getPorts().getFirst().getTable());
            default -> throw Kinds.unknown(element);
        };
    }

    /**
     * A table does not tell the antenna's shape, so the symbol is a quarter of the wavelength in the middle of its
     * band.
     */
    private static WireChain symbol(PatternTable table) {
        double[] frequencies = FarFieldSamples.frequenciesOf(table.getData());
        return symbol(FreeSpace.C / (2 * (frequencies[0] + frequencies[frequencies.length - 1])));
    }

    private static WireChain symbol(double side) {
        return new WireChain(SYMBOL.stream().map(corner -> corner.times(side)).toList(), 0);
    }
}
