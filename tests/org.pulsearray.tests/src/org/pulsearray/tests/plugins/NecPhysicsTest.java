package org.pulsearray.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.tests.plugins.Cases.SIDE;
import static org.pulsearray.tests.plugins.Cases.dipole;
import static org.pulsearray.tests.plugins.Cases.line;
import static org.pulsearray.tests.plugins.Cases.loop;
import static org.pulsearray.tests.plugins.Cases.monocycle;
import static org.pulsearray.tests.plugins.Cases.single;
import static org.pulsearray.tests.plugins.Cases.solve;
import static org.pulsearray.tests.plugins.Cases.transform;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Train.Firing;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.Waveform;
import org.pulsearray.solver.api.Waveform.Component;
import org.pulsearray.solver.api.WireChain;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.signal.Correlation;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Product;

/** The solver nec, on the real nec2c. */
class NecPhysicsTest {
    private static final Direction ALONG_X = Direction.ofDegrees(90, 0);
    private static final Problem CLOSE_DIPOLES = new Problem(
            List.of(
                    new Radiator(Vector3.ZERO, dipole(0.03), 1, 0),
                    new Radiator(Vector3.X.times(0.01), dipole(0.03), 0.5, 25e-12)),
            monocycle(200e-12));

    @TempDir
    Path folder;

    @Test
    void aSmallLoopHasTheDirectivityOfTheReferenceSolver() throws Exception {
        Problem problem = single(loop(SIDE), monocycle(1e-9));
        List<Direction> directions = List.of(
                ALONG_X,
                Direction.ofDegrees(0, 0),
                Direction.ofDegrees(45, 20),
                Direction.ofDegrees(120, 250),
                Direction.ofDegrees(90, 75));
        CheckedSolution nec = solve("nec", problem);
        PatternResult found = nec.pattern(directions, Monitor.NONE);
        PatternResult expected = solve("reference", problem).pattern(directions, Monitor.NONE);
        for (int i = 0; i < directions.size(); i++) {
            assertEquals(expected.directivity(i), found.directivity(i), 0.1);
            assertEquals(1, found.fidelity(i), 1e-6);
        }
        assertEquals(List.of(), nec.warnings());
    }

    /** A small loop's energy goes with the square of its current. */
    @Test
    void theWarningAccountsForTheEnergyThatTheUncoupledSolversHaveMore() throws Exception {
        Problem problem = single(loop(SIDE), monocycle(100e-12));
        CheckedSolution nec = solve("nec", problem);
        String warning = nec.warnings().getFirst();
        double share = Double.parseDouble(warning.replaceFirst(".*only about (\\S+) %.*", "$1")) / 100;
        double ratio = nec.radiatedEnergy(Monitor.NONE) / solve("fast", problem).radiatedEnergy(Monitor.NONE);
        assertEquals(ratio, share * share, 0.1 * ratio);
        assertTrue(warning.contains("short-circuit current of a 50 Ω source"), warning);
    }

    /** At 1 µs all of the band is far below where NEC can solve the loop as it stands. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-6})
    void aStiffSourceGivesATinyLoopTheUncoupledWaveform(double rise) throws Exception {
        Problem problem = single(loop(SIDE), monocycle(rise));
        Waveform found = solve("nec", problem, "resistance=2000").waveform(ALONG_X, Monitor.NONE);
        Waveform expected = solve("reference", problem).waveform(ALONG_X, Monitor.NONE);
        Correlation likeness = Correlation.of(found, expected);
        assertEquals(1, found.energy() / expected.energy(), 3e-3);
        assertEquals(1, likeness.fidelity(), 1e-4);
        assertEquals(0, likeness.lag(), rise / 100);
    }

    /** I = R / (R + jωL), with L = (2μ0 s / π) (ln(s / a) − 0.774) for a square of side s. */
    @Test
    void theCornerOfSourceAndInductanceIsRightBelowNecsReach() throws Exception {
        double inductance = 2 * FreeSpace.MU0 * SIDE / Math.PI * (Math.log(200) - 0.774);
        double omega = 0.01 / inductance;
        Train train = monocycle(2 / omega);
        Waveform waveform = solve("nec", single(loop(SIDE), train), "resistance=0.01", "radius=" + SIDE / 200 + "m")
                .waveform(ALONG_X, Monitor.NONE);
        double uncoupled = train.spectrum(omega).magnitude() * omega * SIDE * SIDE / FreeSpace.C;
        double found =
                transform(waveform, waveform.potential(Component.THETA), omega).magnitude();
        assertEquals(Math.sqrt(0.5), found / uncoupled, 0.01);
    }

    /** With 50 Ω the loop's inductance still takes a tenth of this pulse's energy, from the top of its band. */
    @ParameterizedTest
    @CsvSource({"50, 0.2, 0.02", "2000, 0.01, 0.001"})
    void widelySpacedElementsApproachTheUncoupledPatternOnTheSteeredSide(int ohms, double decibels, double fidelity)
            throws Exception {
        Direction beam = Direction.ofDegrees(50, 0);
        Problem problem = line(loop(SIDE), 3, 0.5, beam, monocycle(1e-9));
        List<Direction> directions =
                List.of(beam, Direction.ofDegrees(50, 180), Direction.ofDegrees(40, 0), Direction.ofDegrees(0, 0));
        PatternResult found = solve("nec", problem, "resistance=" + ohms).pattern(directions, Monitor.NONE);
        PatternResult expected = solve("reference", problem).pattern(directions, Monitor.NONE);
        for (int i = 0; i < directions.size(); i++) {
            assertEquals(expected.directivity(i), found.directivity(i), decibels);
            assertEquals(expected.fidelity(i), found.fidelity(i), fidelity);
        }
        assertTrue(found.directivity(0) > found.directivity(1) + 4);
    }

    /** Both the uncoupled model and a sum of elements that NEC has solved one by one miss the coupling. */
    @Test
    void closeDipolesDifferFromTheUncoupledPattern() throws Exception {
        List<Direction> sides = List.of(ALONG_X, Direction.ofDegrees(90, 180));
        CheckedSolution nec = solve("nec", CLOSE_DIPOLES);
        PatternResult coupled = nec.pattern(sides, Monitor.NONE);
        PatternResult uncoupled = solve("reference", CLOSE_DIPOLES).pattern(sides, Monitor.NONE);
        assertTrue(Math.abs(coupled.directivity(1) - uncoupled.directivity(1)) > 0.5);

        double omega = 2 * Math.PI * 4.5e9;
        Waveform pair = nec.waveform(ALONG_X, Monitor.NONE);
        Waveform one = nec.reference(Monitor.NONE).waveform(ALONG_X, Monitor.NONE);
        double arrayFactor = new Phasor(1, 0)
                .plus(Phasor.polar(0.5, omega * (0.01 / FreeSpace.C - 25e-12)))
                .magnitude();
        double found = transform(pair, pair.rate(Component.THETA), omega).magnitude()
                / transform(one, one.rate(Component.THETA), omega).magnitude();
        assertTrue(Math.abs(found / arrayFactor - 1) > 0.05, found + " against " + arrayFactor);
    }

    @Test
    void closeDipolesAgreeWithADeckOfTheirOwn() throws Exception {
        assertFieldsOf("close-dipoles.nec", solve("nec", CLOSE_DIPOLES, "segments=11", "radius=0.15mm"));
    }

    /** nec2c would drive a port of 0 V with 1 V. */
    @Test
    void aLoopOfWeightZeroOnlyScatters() throws Exception {
        WireChain loop = loop(0.01 / Math.sqrt(2));
        var problem = new Problem(
                List.of(new Radiator(Vector3.ZERO, loop, 1, 0), new Radiator(Vector3.X.times(0.015), loop, 0, 0)),
                monocycle(200e-12));
        assertFieldsOf("two-loops.nec", solve("nec", problem, "segments=5", "radius=0.1mm", "band=8GHz"));
    }

    @Test
    void aTrainIsTheSumOfItsPulses() throws Exception {
        Train one = monocycle(1e-9);
        var three = new Train(one.pulse(), List.of(new Firing(1e-9, 2), new Firing(2.37e-9, -1), new Firing(4e-7, 1)));
        Waveform waveform =
                solve("nec", single(loop(SIDE), three), "resistance=2000").waveform(ALONG_X, Monitor.NONE);
        Waveform expected = solve("reference", single(loop(SIDE), three)).waveform(ALONG_X, Monitor.NONE);
        Correlation likeness = Correlation.of(waveform, expected);
        assertEquals(1, waveform.energy() / expected.energy(), 3e-3);
        assertEquals(1, likeness.fidelity(), 1e-4);
        assertEquals(0, likeness.lag(), 1e-11);
    }

    @Test
    void anIdealSourceRingsAtTheAntiResonanceAndDoesNotWrapRound() throws Exception {
        CheckedSolution nec = solve("nec", single(loop(SIDE), monocycle(100e-12)), "resistance=1e9");
        Waveform waveform = nec.waveform(ALONG_X, Monitor.NONE);
        double[] rate = waveform.rate(Component.THETA);
        double early = 0;
        double all = 0;
        for (int i = 0; i < rate.length; i++) {
            early += waveform.time(i) < -50e-12 ? rate[i] * rate[i] : 0;
            all += rate[i] * rate[i];
            rate[i] = waveform.time(i) > 1e-9 ? rate[i] : 0;
        }
        double ringing = 0;
        double strongest = 0;
        for (double hertz = 1e9; hertz < 70e9; hertz += 0.1e9) {
            double strength = transform(waveform, rate, 2 * Math.PI * hertz).magnitude();
            ringing = strength > strongest ? hertz : ringing;
            strongest = Math.max(strongest, strength);
        }
        assertEquals(49e9, ringing, 4e9);
        assertTrue(early < 1e-5 * all, "Before the pulse: " + early / all);
        assertEquals(List.of(), nec.warnings());
    }

    @Test
    void ringingThatWrapsRoundIsOwnedUpTo() throws Exception {
        Problem problem = single(loop(SIDE), monocycle(100e-12));
        List<String> warnings =
                solve("nec", problem, "resistance=1e9", "frequencies=150").warnings();
        assertTrue(warnings.toString().contains("wraps round"), warnings.toString());
    }

    /** Compares magnitude and phase with the r·E that nec2c's own pattern card prints at 3 GHz. */
    private void assertFieldsOf(String deck, CheckedSolution analysis) throws Exception {
        Files.copy(Checkout.data("nec/" + deck), folder.resolve("in.nec"));
        Product.finish(new ProcessBuilder("nec2c", "-iin.nec", "-oout.txt").directory(folder.toFile()))
                .assertSuccess();
        List<String[]> rows = Files.readAllLines(folder.resolve("out.txt")).stream()
                .filter(line -> line.matches(".* (LINEAR|LEFT|RIGHT) .*"))
                .map(line -> line.strip().split(" +"))
                .toList();
        assertEquals(12, rows.size());
        double omega = 2 * Math.PI * 3e9;
        Phasor current = analysis.request().problem().train().spectrum(omega);
        for (String[] row : rows) {
            Direction direction = Direction.ofDegrees(Double.parseDouble(row[0]), Double.parseDouble(row[1]));
            Waveform waveform = analysis.waveform(direction, Monitor.NONE);
            double size = Math.hypot(Double.parseDouble(row[8]), Double.parseDouble(row[10])) * current.magnitude();
            for (Component component : Component.values()) {
                int column = 8 + 2 * component.ordinal();
                Phasor expected = current.times(Phasor.polar(
                        Double.parseDouble(row[column]), Math.toRadians(Double.parseDouble(row[column + 1]))));
                Phasor found = transform(waveform, waveform.electric(component, 1), omega);
                assertEquals(0, found.plus(expected.times(-1)).magnitude() / size, 1e-3, String.join(" ", row));
            }
        }
    }
}
