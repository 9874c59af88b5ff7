package org.pulsearray.tests.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.design.Placement;
import org.pulsearray.design.Placements;
import org.pulsearray.design.Problems;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Vector3;

class PlacementsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <singleLayout origin='1 2 3 m'/> | 1  | 1   | 1 2 3
            <linearLayout count='4' spacing='2 m' axis='0 3 4'/> | 4  | 3   | 0 2.4 3.2
            <linearLayout count='4' spacing='2 m' centred='true'/> | 4  | 1   | 0 0 -3
            <rectangularLayout rows='2' columns='3' rowSpacing='1 m' columnSpacing='2 m'/> | 6 | 2,3 | 2 0.5 0
            <rectangularLayout rowSpacing='1 m' columnSpacing='2 m' centred='0' rotation='90'/> | 16 | 1,2 | 0 2 0
            <triangularLayout rowSpacing='1 m' columnSpacing='2 m' centred='false'/> | 16 | 2,2 | 3 1 0
            <ringLayout count='4' radius='2 m'/> | 4  | 2   | 0 2 0
            <ringLayout count='4' radius='2 m' normal='x'/> | 4  | 1   | 0 0 2
            <concentricLayout><ring/><ring count='2' radius='3 m' start='90'/></concentricLayout> | 9 | 2,2 | 0 -3 0
            <sunflowerLayout count='5' spacing='1 m'/> | 5  | 1   | 0.144567 0.371827 0
            <listLayout origin='1 0 0 m'><entry/><entry position='0 5 0 m'/></listLayout> | 2 | 2   | 1 5 0
            """)
    void sitesStandWhereTheLayoutSays(String layout, int count, String site, String position) throws Exception {
        List<Placement> placements = place(layout);
        assertEquals(count, placements.size());
        assertVector(position, at(placements, site).position());
    }

    @Test
    void aRhombusHasTheCornersOfTheModel() throws Exception {
        // For the normal x, u = z and v = x × z = −y.
        List<Vector3> corners = place("<rhombus side='2 m' opening='60' normal='x'/>")
                .getFirst()
                .outline()
                .vertices();
        List<String> expected = List.of("0 0 1.732051", "0 -1 0", "0 0 -1.732051", "0 1 0", "0 0 1.732051");
        for (int i = 0; i < expected.size(); i++) {
            assertVector(expected.get(i), corners.get(i));
        }
    }

    @Test
    void otherElementsFollowTheirFrame() throws Exception {
        assertVector(
                "0 0.6 0.8",
                place("<dipole length='2 m' axis='0 3 4'/>")
                        .getFirst()
                        .outline()
                        .vertices()
                        .get(1));
        assertVector(
                "-1 0 0",
                place("<polygonLoop sides='4' radius='1 m' normal='z' roll='90'/>")
                        .getFirst()
                        .outline()
                        .vertices()
                        .get(1));
        String polyline = "<polyline normal='z'><vertex/><vertex position='1 2 3 m'/></polyline>";
        assertVector("1 2 3", place(polyline).getFirst().outline().vertices().get(1));
    }

    @Test
    void ringsCanFaceOutward() throws Exception {
        String ring = "<ringLayout count='4' faceOutward='true'/>";
        assertVector(
                "0 1 0", place(ring + "<rhombus normal='z'/>").get(1).frame().normal());
        assertVector(
                "0 0 1", place(ring + "<rhombus normal='z'/>").get(1).frame().u());
        assertVector("-1 0 0", place(ring + "<dipole axis='y'/>").get(1).frame().normal());
    }

    /** The values are those of scipy.signal.windows, over their largest. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <hannTaper/> | 5 | 0 0.5 1
            <hammingTaper/> | 6 | 0.087705083 0.436170734 1
            <chebyshevTaper attenuation='30'/> | 8 | 0.262216491 0.518747054 0.811960067 1
            <chebyshevTaper attenuation='45'/> | 7 | 0.13136081 0.446456888 0.825800912 1
            <chebyshevTaper attenuation='20'/> | 9 | 0.601434964 0.615346014 0.812089396 0.950264826 1
            <taylorTaper attenuation='30' nbar='4'/> | 8 | 0.286329675 0.527833375 0.81723326 1
            <taylorTaper attenuation='25' nbar='3'/> | 5 | 0.427814134 0.803898002 1
            """)
    void tapersMatchSciPyOnLinesGridsAndLists(String taper, int count, String firstHalf) throws Exception {
        double[] half = numbers(firstHalf);
        double[] expected = new double[count];
        Arrays.setAll(expected, i -> half[Math.min(i, count - 1 - i)]);
        assertArrayEquals(expected, weights(taper + "<linearLayout count='" + count + "'/>"), 1e-8);

        double[] grid = weights(taper + "<rectangularLayout rows='" + count + "' columns='" + count + "'/>");
        assertEquals(expected[1] * expected[2], grid[count + 2], 1e-8);

        var list = new StringBuilder("<listLayout>");
        for (int i = 0; i < count; i++) {
            list.append("<entry position='" + i + " " + 2 * i + " 0 cm'/>");
        }
        assertArrayEquals(expected, weights(taper + list + "</listLayout>"), 1e-8);
    }

    @Test
    void steeringFollowsEquation18AndTheDelayLines() throws Exception {
        String line = "<linearLayout count='3' spacing='30 mm' origin='0 0 1 m'/>";
        List<Placement> exact = place(line + "<steering theta='60'/>");
        assertEquals(1.06 / 2 / FreeSpace.C, exact.get(2).delay(), 1e-22);

        // Neighbours are 50.03 ps apart, which steps of 40 ps make 0, 40 and 120 ps.
        List<Placement> stepped = place(line + "<steering theta='60' quantum='40 ps'/>");
        assertEquals(40e-12, stepped.get(1).delay() - stepped.get(0).delay(), 1e-22);
        assertEquals(120e-12, stepped.get(2).delay() - stepped.get(0).delay(), 1e-22);
    }

    @Test
    void anOverrideStaysWithItsSiteWhenTheGridGrows() throws Exception {
        for (int columns = 3; columns <= 4; columns++) {
            List<Placement> grid =
                    place("<rectangularLayout rowSpacing='1 m' columnSpacing='1 m' centred='false' columns='" + columns
                            + "'/><override site='2,1' offset='0 0 3 m' weight='-2' delay='5 ps' normal='y'/>");
            Placement moved = grid.get(columns);
            assertVector("0 1 3", moved.position());
            assertVector("0 1 0", moved.frame().normal());
            assertEquals(-2, moved.weight());
            assertEquals(5e-12, moved.delay());
        }
    }

    @Test
    void solversNeverSeeAnElementThatIsOff() throws Exception {
        var problem = Problems.of(Designs.of("<linearLayout spacing='1 m'/><override site='1' off='true'/>"));
        assertEquals(7, problem.radiators().size());
        assertVector("0 0 1", problem.referenceAlone().radiators().getFirst().position());
    }

    private static List<Placement> place(String tags) throws Exception {
        return Placements.of(Designs.of(tags));
    }

    private static double[] weights(String tags) throws Exception {
        return place(tags).stream().mapToDouble(Placement::weight).toArray();
    }

    private static Placement at(List<Placement> placements, String site) {
        return placements.stream()
                .filter(placement -> placement.site().name().equals(site))
                .findFirst()
                .orElseThrow();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static void assertVector(String expected, Vector3 actual) {
        assertArrayEquals(numbers(expected), new double[] {actual.x(), actual.y(), actual.z()}, 1e-5);
    }
}
