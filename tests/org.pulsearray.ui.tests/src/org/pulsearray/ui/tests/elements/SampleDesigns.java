package org.pulsearray.ui.tests.elements;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.pulsearray.design.Placement;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;
import org.pulsearray.solver.api.Vector3;

/** Small documents for the tests of element edits. */
final class SampleDesigns {
    static final String RHOMBUS = "<rhombus normal='1 0 0' roll='20 deg'/>";
    /** At z = 0, 10, 20 and 30 mm. */
    static final String LINE = "<linearLayout count='4' spacing='10 mm'/>";

    static final String LIST = """
            <listLayout origin='1 2 3 mm'>
              <entry position='0 0 0 mm'/><entry position='10 0 0 mm' weight='0.5' normal='0 1 1'/>
              <entry position='20 5 0 mm' delay='7 ps' roll='10 deg'/><entry position='0 30 4 mm' off='true'/>
            </listLayout>""";

    private SampleDesigns() {}

    /** Every layout with every element, tapered, steered in steps, and with overrides of which some rest. */
    static Stream<String> everyKind() {
        List<String> elements = List.of(
                RHOMBUS,
                "<dipole axis='0 1 1'/>",
                "<polygonLoop normal='0 0 1' sides='5'/>",
                "<polyline normal='0 0 -1'><vertex position='0 0 0 mm'/><vertex position='1 0 1 mm'/>"
                        + "<vertex position='1 2 0 mm'/></polyline>");
        List<String> layouts = List.of(
                "<singleLayout/>",
                LINE,
                LIST,
                "<rectangularLayout origin='5 0 1 mm' rows='3' columns='4' normal='1 1 1' rotation='10 deg'/>",
                "<triangularLayout rows='3' columns='3'/>",
                "<ringLayout count='7' faceOutward='true' normal='0 1 2'/>",
                "<concentricLayout faceOutward='true'><ring count='4'/><ring count='6' radius='60 mm'/>"
                        + "</concentricLayout>",
                "<sunflowerLayout count='9'/>");
        String rest = """
                <steering theta='25 deg' phi='40 deg' quantum='3 ps'/><hammingTaper/>
                <!-- Measured. --><override site='2' offset='1 2 3 mm' weight='-2' delay='4 ps' normal='1 2 3'/>
                <override site='3' off='true'/><override site='2,2' roll='45 deg' weight='3'/>
                <override site='5' delay='9 ps'/>""";
        return layouts.stream().flatMap(layout -> elements.stream().map(element -> element + layout + rest));
    }

    static Document document(String parts) {
        return read("<pulsearray format='1'><design name='Test'><excitation><monocycle/></excitation>" + parts
                + "</design></pulsearray>");
    }

    static Document read(String text) {
        try {
            return new Document(
                    ProjectFile.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "test")
                            .project());
        } catch (InputException | IOException failure) {
            throw new AssertionError(failure);
        }
    }

    static void select(Document document, String... sites) {
        document.select(Selection.ofSites(document.design(), new LinkedHashSet<>(List.of(sites))));
    }

    static Placement element(Document document, String site) {
        return document.placements().stream()
                .filter(each -> each.site().name().equals(site))
                .findFirst()
                .orElseThrow();
    }

    static String text(Document document) {
        return ProjectFile.toText(document.project());
    }

    static Vector3 mm(double x, double y, double z) {
        return new Vector3(x / 1e3, y / 1e3, z / 1e3);
    }

    static void assertNear(Vector3 expected, Vector3 actual) {
        Assertions.assertEquals(0, expected.minus(actual).length(), 2e-12, () -> expected + " is not " + actual);
    }
}
