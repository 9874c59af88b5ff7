package org.pulsearray.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pulsearray.design.Frame;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.model.GaussianMonocycle;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Environment;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pose;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.TransverseField;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.Waveform;
import org.pulsearray.solver.api.WireChain;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.solving.Solvers;
import org.pulsearray.tests.ClosedFormTables;

/** The ground, filters and phases in nec, each against what it must equal with the same coupling. */
class NecFeedsAndGroundTest {
    private static final WireChain DIPOLE = new WireChain(List.of(Vector3.Z.times(-0.01), Vector3.Z.times(0.01)), 0);
    private static final ArrayElement TILTED = new ArrayElement(
            "1", Frame.of(new Vector3(2, 1, 1), 0).pose(new Vector3(0.03, 0.01, 0.012)), DIPOLE, Feed.of(1, 0));
    private static final Direction LOOK = Direction.ofDegrees(55, 100);
    private static final double OMEGA = 2 * Math.PI * 3e9;

    private final Problem single = Problem.of(List.of(TILTED), train());

    @Test
    void theGroundActsAsADrivenImage() throws Exception {
        CheckedSolution grounded = solve(single.withEnvironment(Environment.GROUND_PLANE));
        CheckedSolution pair = solve(single.withElements(List.of(TILTED, TILTED.image())));
        assertClose(spectrum(pair), spectrum(grounded));
        assertEquals(0.5, grounded.radiatedEnergy(Monitor.NONE) / pair.radiatedEnergy(Monitor.NONE), 1e-3);
        PatternResult pattern = grounded.pattern(List.of(LOOK, Direction.ofDegrees(100, 0)), Monitor.NONE);
        assertEquals(1, pattern.fidelity(0), 1e-6);
        assertEquals(0, pattern.energy(1));
    }

    @Test
    void aWireThatTouchesTheGroundIsRefused() {
        var standing = new ArrayElement("1", Pose.at(Vector3.Z.times(0.01)), DIPOLE, Feed.of(1, 0));
        Problem problem = single.withElements(List.of(standing)).withEnvironment(Environment.GROUND_PLANE);
        assertTrue(assertThrows(SolverException.class, () -> solve(problem))
                .getMessage()
                .contains("touches the ground"));
    }

    @Test
    void aFilterAndAPhaseMultiplyTheSpectrum() throws Exception {
        Feed feed = TILTED.feed().withPhase(1).withFilter(ClosedFormTables.cable());
        Phasor factor = ClosedFormTables.cableTransfer(3e9).times(Phasor.polar(1, 1));
        assertClose(
                spectrum(solve(single)).times(factor),
                spectrum(solve(single.withElements(List.of(TILTED.withFeed(feed))))));
    }

    /** The wires have no loss, so no more can be radiated than is sent; a short dipole reflects most of it. */
    @Test
    void theIncidentEnergyIsThatOfTheSourcesResistance() throws Exception {
        double currentSquared = Math.E * Math.sqrt(Math.PI) / 2 * 60e-12;
        CheckedSolution solution = solve(single);
        assertEquals(1, solution.incidentEnergy() / (50 / 4.0 * currentSquared), 1e-6);
        assertTrue(solution.radiatedEnergy(Monitor.NONE) < solution.incidentEnergy() / 2);
    }

    private static Train train() {
        GaussianMonocycle shape = ModelFactory.eINSTANCE.createGaussianMonocycle();
        shape.setSigma(60e-12);
        return Train.of(Pulses.of(shape));
    }

    private static CheckedSolution solve(Problem problem) throws SolverException {
        return CheckedSolution.solve(
                new SolveRequest(problem, Solvers.find("nec").orElseThrow(), Settings.DEFAULTS), Monitor.NONE);
    }

    private static TransverseField spectrum(CheckedSolution solution) throws SolverException {
        Waveform waveform = solution.waveform(LOOK, Monitor.NONE);
        double[] theta = waveform.potential(Waveform.Component.THETA);
        double[] phi = waveform.potential(Waveform.Component.PHI);
        TransverseField sum = TransverseField.ZERO;
        for (int i = 0; i < theta.length; i++) {
            sum = sum.plus(new TransverseField(new Phasor(theta[i], 0), new Phasor(phi[i], 0))
                    .times(Phasor.polar(waveform.step(), -OMEGA * waveform.time(i))));
        }
        return sum;
    }

    private static void assertClose(TransverseField expected, TransverseField found) {
        assertEquals(0, found.plus(expected.times(new Phasor(-1, 0))).magnitude() / expected.magnitude(), 3e-3);
    }
}
