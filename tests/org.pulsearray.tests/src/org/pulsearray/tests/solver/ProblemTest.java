package org.pulsearray.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.Frame;
import org.pulsearray.design.response.PatternResponses;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Environment;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.FeedFilter;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.FrequencySolution;
import org.pulsearray.solver.api.FrequencySolver;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Pose;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.SolverInfo.Capability;
import org.pulsearray.solver.api.TransverseField;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;
import org.pulsearray.tests.ClosedFormTables;

/** What a problem needs of a solver, and what the released view of it shows. */
class ProblemTest {
    private static final WireChain DIPOLE = Fixtures.dipole(0.004, Vector3.Z);
    private static final ArrayElement FIRST = new ArrayElement("a", Pose.at(Vector3.Z), DIPOLE, Feed.of(2, 1e-12));
    private static final ArrayElement SECOND =
            new ArrayElement("b", Frame.of(Vector3.Z, 1).pose(new Vector3(1, 0, 1)), DIPOLE, Feed.of(-3, 5e-12));
    private static final Problem PLAIN = Problem.of(List.of(FIRST, SECOND), Fixtures.paperTrain());

    @Test
    void theRadiatorsStartWithTheReferenceAndLieAlongTheArraysAxes() {
        var turned = new ArrayElement("c", Frame.of(Vector3.Y, 0).pose(Vector3.ZERO), DIPOLE, Feed.of(4, 0));
        Problem problem = PLAIN.withElements(List.of(FIRST, SECOND, turned)).withReference(2);
        assertEquals(
                List.of(4.0, 2.0, -3.0),
                problem.radiators().stream().map(Radiator::weight).toList());
        assertEquals(
                Fixtures.dipole(0.004, Vector3.Y),
                problem.radiators().getFirst().wires());
        assertEquals(Set.of(Capability.OPEN_WIRES, Capability.MIXED_ORIENTATIONS), problem.needs());
    }

    @Test
    void aDipolesRollIsNoOtherOrientation() {
        assertEquals(Set.of(Capability.OPEN_WIRES), PLAIN.needs());
    }

    @Test
    void whateverRadiatorsCannotShowNeedsACapability() {
        ElementResponse ideal = PatternResponses.of(ModelFactory.eINSTANCE.createIsotropicElement());
        Map.of(
                        Capability.GROUND_PLANE, PLAIN.withEnvironment(Environment.GROUND_PLANE),
                        Capability.PHASE_SHIFTS,
                                with(SECOND.withFeed(SECOND.feed().withPhase(0.1))),
                        Capability.FEED_FILTERS,
                                with(SECOND.withFeed(SECOND.feed().withFilter(ClosedFormTables.cable()))),
                        Capability.ANY_RESPONSE, with(new ArrayElement("b", FIRST.pose(), ideal, FIRST.feed())))
                .forEach((capability, problem) -> {
                    assertEquals(Set.of(Capability.OPEN_WIRES, capability), problem.needs());
                    assertThrows(IllegalStateException.class, problem::radiators);
                });
    }

    @Test
    void theReferenceAloneKeepsItsFilterAndItsGroundButNotItsGainOrPhase() {
        FeedFilter cable = ClosedFormTables.cable();
        Problem alone = with(SECOND.withFeed(SECOND.feed().withPhase(1).withFilter(cable)))
                .withReference(1)
                .withEnvironment(Environment.GROUND_PLANE)
                .referenceAlone();
        assertEquals(List.of(SECOND.withFeed(Feed.of(1, 5e-12).withFilter(cable))), alone.elements());
        assertEquals(Environment.GROUND_PLANE, alone.environment());
    }

    /** A short upright dipole at the height h has the factor 2 cos(k h cos θ), and a level one 2j sin(k h cos θ). */
    @ParameterizedTest
    @ValueSource(strings = {"fast", "reference"})
    void atOneFrequencyADipoleOverGroundMeetsTheTextbook(String id) throws Exception {
        double omega = 2 * Math.PI * 1e9;
        double height = 0.1;
        double kh = omega * height / FreeSpace.C;
        var direction = Direction.ofDegrees(50, 90);
        for (Vector3 axis : List.of(Vector3.Z, Vector3.X)) {
            var element =
                    new ArrayElement("1", Pose.at(Vector3.Z.times(height)), Fixtures.dipole(1e-4, axis), Feed.of(1, 0));
            Problem problem = PLAIN.withElements(List.of(element)).withEnvironment(Environment.GROUND_PLANE);
            FrequencySolution solution =
                    ((FrequencySolver) Fixtures.solver(id)).solveAt(problem, omega, Settings.DEFAULTS, Monitor.NONE);
            TransverseField field = solution.potential(direction);
            double x = 2 * kh;
            double scale = Math.PI * FreeSpace.Z0 * Math.pow(1e-4 * 1e9 / FreeSpace.C, 2);
            // The powers are those of Balanis, Antenna Theory, section 4.7.
            if (axis == Vector3.Z) {
                assertEquals(
                        -2e-4 * Math.sin(direction.theta()) * Math.cos(kh * Math.cos(direction.theta())),
                        field.theta().real(),
                        1e-9);
                assertEquals(
                        1.0 / 3 - Math.cos(x) / (x * x) + Math.sin(x) / (x * x * x),
                        solution.radiatedPower(Monitor.NONE) / scale,
                        1e-5);
            } else {
                assertEquals(
                        -2e-4 * Math.sin(kh * Math.cos(direction.theta())),
                        field.phi().imaginary(),
                        1e-9);
                assertEquals(
                        2.0 / 3 - Math.sin(x) / x - Math.cos(x) / (x * x) + Math.sin(x) / (x * x * x),
                        2 * solution.radiatedPower(Monitor.NONE) / scale,
                        1e-5);
            }
            assertEquals(TransverseField.ZERO, solution.potential(Direction.ofDegrees(91, 0)));
        }
    }

    private static Problem with(ArrayElement second) {
        return PLAIN.withElements(List.of(FIRST, second));
    }
}
