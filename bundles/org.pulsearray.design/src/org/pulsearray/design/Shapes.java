package org.pulsearray.design;

import java.util.ArrayList;
import java.util.List;
import org.pulsearray.model.Dipole;
import org.pulsearray.model.Element;
import org.pulsearray.model.FramedElement;
import org.pulsearray.model.PolygonLoop;
import org.pulsearray.model.Polyline;
import org.pulsearray.model.Rhombus;
import org.pulsearray.model.Vertex;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.validation.Kinds;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;

/** The wires of each kind of element. */
public final class Shapes {
    private Shapes() {}

    /** The element's own orientation. A dipole lies along the normal of its frame. */
    public static Frame frame(Element element) {
        return element instanceof FramedElement framed
                ? Frame.of(Vectors.of(framed.getNormal()), framed.getRoll())
                : Frame.of(Vectors.of(((Dipole) element).getAxis()), 0);
    }

    /** Along the element's own axes. */
    public static WireChain wires(Element element) {
        Frame frame = Frame.of(Vector3.Z, 0);
        var corners = new ArrayList<Vector3>();
        return switch (element) {
            case Dipole dipole -> {
                Vector3 tip = frame.normal().times(dipole.getLength() / 2);
                yield new WireChain(List.of(tip.times(-1), tip), 0);
            }
            case Rhombus rhombus -> {
                Vector3 first = frame.u().times(rhombus.getSide() * Math.cos(rhombus.getOpening() / 2));
                Vector3 second = frame.v().times(rhombus.getSide() * Math.sin(rhombus.getOpening() / 2));
                yield new WireChain(List.of(first, second, first.times(-1), second.times(-1), first), 0);
            }
            case PolygonLoop loop -> {
                for (int i = 0; i <= loop.getSides(); i++) {
                    corners.add(frame.polar(loop.getRadius(), 2 * Math.PI * (i % loop.getSides()) / loop.getSides()));
                }
                yield new WireChain(corners, 0);
            }
            case Polyline polyline -> {
                for (Vertex vertex : polyline.getVertices()) {
                    Triple at = vertex.getPosition();
                    corners.add(frame.point(at.x(), at.y()).plus(frame.normal().times(at.z())));
                }
                if (polyline.isClosed()) {
                    corners.add(corners.getFirst());
                }
                yield new WireChain(corners, polyline.getFeed() - 1);
            }
            default -> throw Kinds.unknown(element);
        };
    }
}
