package org.pulsearray.tests.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsearray.design.DesignCheck;
import org.pulsearray.design.Placement;
import org.pulsearray.design.Placements;
import org.pulsearray.design.Problems;
import org.pulsearray.design.PulseLengths;
import org.pulsearray.design.pulse.PulseBand;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.model.Design;
import org.pulsearray.model.Excitation;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SolveRequest;

/** Channels and curved layouts. A spacing of 29.9792458 mm is 100 ps, and a wavelength at 10 GHz. */
class BeamformerTest {
    private static final String LINE = "<linearLayout count='6' spacing='29.9792458 mm'/>";
    private static final String RING = "<rhombus/><ringLayout count='16' faceOutward='true'/>";

    private static double[] each(String tags, ToDoubleFunction<Placement> value) throws Exception {
        return Placements.of(Designs.of(tags)).stream().mapToDouble(value).toArray();
    }

    private static double[] picoseconds(String tags) throws Exception {
        return each(tags, element -> element.delay() * 1e12);
    }

    private static double[] degrees(String tags) throws Exception {
        return each(tags, element -> Math.toDegrees(element.phase()));
    }

    private static String subarrays(String tags) throws Exception {
        return Placements.of(Designs.of(tags)).stream()
                .map(element -> element.channel().subarray())
                .collect(Collectors.joining(" "));
    }

    private static String findings(Design design) {
        return DesignCheck.of(design).stream().map(Finding::message).collect(Collectors.joining("\n"));
    }

    private static String findings(String tags) throws Exception {
        return findings(Designs.of(tags));
    }

    private static void assertNear(Vector3 expected, Vector3 actual) {
        assertEquals(0, expected.minus(actual).length(), 1e-12, actual.toString());
    }

    @Test
    void phaseSteeringIsOneSubarray() throws Exception {
        String tags = LINE + "<steering theta='60' method='phase' frequency='2 GHz'/>";
        assertArrayEquals(new double[] {125, 125, 125, 125, 125, 125}, picoseconds(tags), 1e-9);
        assertArrayEquals(new double[] {90, 54, 18, -18, -54, -90}, degrees(tags), 1e-9);
        assertArrayEquals(
                new double[] {90, 45, 0, 0, -45, -90}, degrees(tags.replace("method", "phaseBits='3' method")), 1e-9);
    }

    @Test
    void aSubarrayIsDelayedByTheMeanOfTheMembersThatAreOn() throws Exception {
        String tags = LINE + "<steering theta='0' method='hybrid' subarraySize='4' frequency='1 GHz'/>";
        assertArrayEquals(new double[] {150, 150, 150, 150, 450, 450}, picoseconds(tags), 1e-9);
        assertArrayEquals(new double[] {54, 18, -18, -54, 18, -18}, degrees(tags), 1e-9);
        assertEquals(200, picoseconds(tags + "<override site='1' off='true'/>")[1], 1e-9);
        assertEquals(64, degrees(tags + "<override site='1' phase='10'/>")[0], 1e-9);
    }

    @Test
    void phasesMakeUpForTheStepOfTheDelayLines() throws Exception {
        String tags =
                LINE + "<steering theta='0' method='hybrid' subarraySize='3'" + " frequency='1 GHz' quantum='250 ps'/>";
        assertArrayEquals(new double[] {100, 100, 100, 350, 350, 350}, picoseconds(tags), 1e-9);
        assertArrayEquals(new double[] {36, 0, -36, 18, -18, -54}, degrees(tags), 1e-9);
    }

    @Test
    void blocksStartAtTheFirstRowAndColumnAndNamesOutrankThem() throws Exception {
        String grid = "<rectangularLayout rows='3' columns='3'/><steering method='hybrid' subarraySize='2'/>";
        assertEquals("1 1 2 1 1 2 3 3 4", subarrays(grid));
        assertEquals("1 1 2 3 3 4 5 5 6", subarrays(grid.replace("method", "subarrayRows='1' method")));
        assertEquals(
                "A 1 2 1 1 2 3 3 1",
                subarrays(grid + "<override site='1,1' subarray='A'/><override site='3,3' subarray='1'/>"));
        assertTrue(findings(LINE + "<steering/><override subarray='A'/>").contains("Choose hybrid"));
        assertTrue(findings(LINE + "<override subarray='=1+1'/>").contains("starts with a letter"));
    }

    @Test
    void aBeamThatNeedsLongerDelayLinesIsTold() throws Exception {
        String tags = LINE + "<steering theta='0' method='hybrid' subarraySize='2' longestDelay='399 ps'/>";
        assertTrue(findings(tags).contains("needs delays of up to 400 ps"), findings(tags));
        assertEquals("", findings(tags.replace("399", "400")));
        assertTrue(
                findings(LINE + "<steering method='phase' frequency='90 GHz'/>").contains("outside the pulse's band"));
    }

    /** x exp(−x² / 2), with x = ωσ, is 10 dB below its peak at x = 0.195503 and 2.211271. */
    @Test
    void theCentreFrequencyIsTheMiddleOfTheBandOrTheCarrier() throws Exception {
        Excitation gaussian = Designs.of("<excitation><gaussianMonocycle sigma='40 ps'/></excitation>")
                .getExcitation();
        PulseBand band = PulseBand.of(Pulses.of(gaussian.getPulse()));
        double unit = 1 / (2 * Math.PI * 40e-12);
        assertEquals(0.195503, band.lowest() / unit, 1e-6);
        assertEquals(2.211271, band.highest() / unit, 1e-6);
        assertEquals(FreeSpace.C / (1.203387 * unit), PulseLengths.parse("1 λ", gaussian), 1e-7);
        Excitation burst = Designs.of(
                        "<excitation><modulatedPulse rise='1 us' frequency='2.99792458" + " GHz'/></excitation>")
                .getExcitation();
        for (String half : List.of("0.5λ", "lambda/2", "1/2 wavelength", "0,5 wl")) {
            assertEquals(0.05, PulseLengths.parse(half, burst), 1e-15, half);
        }
        // The envelope's spectrum is (1 + (ω t_r / ν)²)^(−(ν + 1) / 2).
        assertEquals(
                5 * Math.sqrt(Math.pow(10, 1 / 6.0) - 1) / (2e-6 * Math.PI),
                PulseBand.of(Pulses.of(burst.getPulse())).highest() - 2.99792458e9,
                1);
    }

    @Test
    void arcsAndCylindersFaceOutward() throws Exception {
        List<Placement> arc = Placements.of(Designs.of("<arcLayout count='3' radius='1 m' span='180'/>"));
        assertNear(Vector3.Y.times(-1), arc.getFirst().position());
        assertNear(Vector3.X, arc.get(1).position());
        assertNear(Vector3.Y, arc.getLast().frame().normal());
        List<Placement> cylinder = Placements.of(
                Designs.of("<cylinderLayout rows='3' columns='4' radius='1 m' rowSpacing='2 m'/><hannTaper/>"));
        Placement last = cylinder.getLast();
        assertEquals("3,4", last.site().name());
        assertNear(new Vector3(0, -1, 2), last.position());
        assertNear(Vector3.Y.times(-1), last.frame().normal());
        assertNear(Vector3.Z, last.frame().u());
        assertArrayEquals(
                new double[] {0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0},
                cylinder.stream().mapToDouble(Placement::weight).toArray(),
                1e-12);
    }

    /** By Archimedes, equal areas of a sphere have equal heights. */
    @Test
    void aCapHasEqualAreasAndIsPolarisedAlike() throws Exception {
        List<Placement> cap = Placements.of(Designs.of("<sphereLayout count='50' radius='2 m' capAngle='60'/>"));
        for (int i = 0; i < cap.size(); i++) {
            Placement element = cap.get(i);
            assertEquals(2 - (i + 0.5) / 50, element.position().z(), 1e-12);
            assertNear(element.position().times(0.5), element.frame().normal());
            assertTrue(element.frame().u().x() > 0.5);
        }
    }

    @Test
    void theActiveSectorFollowsTheBeam() throws Exception {
        String ring = "<dipole/><ringLayout count='8' faceOutward='true'/><steering phi='90' activeSector='45'/>";
        assertArrayEquals(new double[] {0, 1, 1, 1, 0, 0, 0, 0}, each(ring, element -> element.off() ? 0 : 1));
        assertEquals("2", Problems.of(Designs.of(ring)).reference().id());
        assertTrue(findings(ring.replace("phi='90'", "theta='0'")).contains("No element faces"));
        assertTrue(findings(ring.replace("true", "false")).contains("face no way"));
    }

    @Test
    void aRingOfOutwardLoopsIsToldThatItCancelsAndWhatMendsIt() throws Exception {
        String inPlane = findings(RING + "<steering theta='90' phi='90'/>");
        assertTrue(
                inPlane.contains("cancel") && inPlane.contains("--match-polarity") && !inPlane.contains("sector"),
                inPlane);
        assertTrue(findings(RING + "<steering theta='45' phi='90'/>").contains("--active-sector 90"));
        assertFalse(findings(RING + "<steering theta='45' phi='90' activeSector='90'/>")
                .contains("cancel"));
        assertEquals("", findings(RING + "<steering theta='90' phi='90' matchPolarity='true'/>"));
    }

    /** In the ring's plane, a small loop at the azimuth α from the beam sends sin α. */
    @Test
    void matchedPolaritiesAddTheLoopsUp() throws Exception {
        Design design = Designs.of(RING + "<steering theta='90' phi='90' matchPolarity='true'/>");
        CheckedSolution solved = CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE);
        List<Direction> beam = List.of(Direction.ofDegrees(90, 90));
        PatternResult whole = solved.pattern(beam, Monitor.NONE);
        double sum = IntStream.range(0, 16)
                .mapToDouble(i -> Math.abs(Math.sin(i * Math.PI / 8)))
                .sum();
        assertEquals(
                1,
                whole.energy(0)
                        / solved.reference(Monitor.NONE)
                                .pattern(beam, Monitor.NONE)
                                .energy(0)
                        / (sum * sum),
                0.005);
        assertEquals(1, whole.fidelity(0), 0.001);
    }

    @Test
    void theReferenceElementCanBeChosen() throws Exception {
        Design design = Designs.of(RING + "<steering theta='90' phi='0' matchPolarity='true'/>");
        assertTrue(
                findings(design).contains("at site 1, has a null")
                        && findings(design).contains("such as 5"),
                findings(design));
        design.setReferenceSite("13");
        assertEquals("", findings(design));
        assertEquals("13", Problems.of(design).reference().id());
        assertEquals(1, Problems.of(design).reference().feed().gain());
        assertTrue(findings("<dipole axis='x'/><ringLayout count='8' faceOutward='true'/>"
                        + "<steering theta='35' phi='0' matchPolarity='true'/>" + "<override site='1' weight='0.1'/>")
                .contains("across the beam"));
        design.setReferenceSite("17");
        assertTrue(findings(design).contains("no site \"17\""));
    }
}
