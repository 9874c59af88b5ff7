package org.pulsearray.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.cli.exchange.ResponseOptions;
import org.pulsearray.model.Element;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.Polyline;
import org.pulsearray.model.Vertex;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Triple;
import picocli.CommandLine.Option;

/** The flags of {@code new} that describe the element. */
final class ElementFlags {
    @Option(
            names = "--element",
            paramLabel = "KIND",
            description = "rhombus (default), dipole, polygon, polyline, isotropic or cosine.")
    @Nullable
    String kind;

    @Option(names = "--side", paramLabel = "L", description = "Rhombus: the length of a side.")
    @Nullable
    String side;

    @Option(names = "--opening", paramLabel = "A", description = "Rhombus: the opening angle.")
    @Nullable
    String opening;

    @Option(
            names = "--length",
            paramLabel = "L",
            description = "Dipole: its length. Isotropic, cosine: the effective length.")
    @Nullable
    String length;

    @Option(names = "--axis", paramLabel = "X,Y,Z", description = "Dipole: its direction.")
    @Nullable
    String axis;

    @Option(names = "--sides", paramLabel = "N", description = "Polygon: the number of sides.")
    @Nullable
    String sides;

    @Option(names = "--loop-radius", paramLabel = "L", description = "Polygon: from the centre to a corner.")
    @Nullable
    String radius;

    @Option(names = "--vertex", paramLabel = "X,Y,Z", description = "Polyline: a vertex, such as 0,1,2mm; repeated.")
    List<String> vertices = new ArrayList<>();

    @Option(names = "--closed", description = "Polyline: join the last vertex to the first.")
    boolean closed;

    @Option(names = "--exponent", paramLabel = "Q", description = "Cosine: the field falls as cos^Q; 1, unless given.")
    @Nullable
    String exponent;

    @Option(
            names = "--normal",
            paramLabel = "X,Y,Z",
            description = "The normal of a loop or polyline; where a pattern's +z points.")
    @Nullable
    String normal;

    @Option(names = "--roll", paramLabel = "A", description = "Turns the element about its normal.")
    @Nullable
    String roll;

    Element element(ResponseOptions responses) throws InputException {
        Optional<String> importing = responses.elementFlag();
        Flags.refuseBoth(importing.orElse(""), importing.isPresent(), "--element", kind != null);
        Optional<Element> imported = responses.element();
        Element element = imported.isPresent() ? imported.get() : created();
        if (element instanceof Polyline polyline) {
            // With this normal the vertices are in the array's own x, y and z.
            polyline.setNormal(new Triple(0, 0, 1));
            for (String text : vertices) {
                Vertex vertex = ModelFactory.eINSTANCE.createVertex();
                Flags.set(vertex, "position", "--vertex", text);
                polyline.getVertices().add(vertex);
            }
        } else if (!vertices.isEmpty()) {
            throw new InputException("--vertex is for a polyline. Add --element polyline, or leave it out.");
        }
        Flags.set(element, "side", "--side", side);
        Flags.set(element, "opening", "--opening", opening);
        Flags.set(element, "length", "--length", length);
        Flags.set(element, "axis", "--axis", axis);
        Flags.set(element, "sides", "--sides", sides);
        Flags.set(element, "radius", "--loop-radius", radius);
        Flags.set(element, "closed", "--closed", closed ? "true" : null);
        Flags.set(element, "exponent", "--exponent", exponent);
        Flags.set(element, "normal", "--normal", normal);
        Flags.set(element, "roll", "--roll", roll);
        return element;
    }

    private Element created() throws InputException {
        return (Element) Flags.create(
                "--element",
                Objects.requireNonNullElse(kind, "rhombus"),
                Map.of(
                        "rhombus",
                        Literals.RHOMBUS,
                        "dipole",
                        Literals.DIPOLE,
                        "polygon",
                        Literals.POLYGON_LOOP,
                        "polyline",
                        Literals.POLYLINE,
                        "isotropic",
                        Literals.ISOTROPIC_ELEMENT,
                        "cosine",
                        Literals.COSINE_ELEMENT));
    }
}
