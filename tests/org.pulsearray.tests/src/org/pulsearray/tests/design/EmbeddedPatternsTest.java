package org.pulsearray.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.DesignCheck;
import org.pulsearray.model.Design;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.PhaseReference;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.study.StudyPlan;
import org.pulsearray.tests.ClosedFormTables;

/** Patterns of ports that do not couple must give the array of one imported pattern, whatever their phases refer to. */
class EmbeddedPatternsTest {
    private static final double SPACING = 0.025;
    private static final List<Direction> DIRECTIONS =
            List.of(Direction.ofDegrees(35, 0), Direction.ofDegrees(12, 200), Direction.ofDegrees(70, 31));

    @ParameterizedTest
    @ValueSource(strings = {"origin", "element"})
    void uncoupledPortsGiveTheArrayOfOnePattern(String reference) throws Exception {
        Design design = embedded(PhaseReference.get(reference), reference.equals("origin") ? SPACING : 0);
        assertEquals(List.of(), DesignCheck.of(design));
        PatternResult found = solve(design);
        ImportedElement one = ModelFactory.eINSTANCE.createImportedElement();
        one.setTable(table(0));
        design.setElement(one);
        PatternResult expected = solve(design);
        for (int i = 0; i < DIRECTIONS.size(); i++) {
            assertEquals(expected.realisedGain(i), found.realisedGain(i), 0.01);
            assertEquals(expected.directivity(i), found.directivity(i), 0.01);
            assertEquals(expected.fidelity(i), found.fidelity(i), 0.001);
        }
    }

    @ParameterizedTest
    @CsvSource({"element, 0.025, 25 mm", "origin, 0, 25 mm", "origin, -0.025, 50 mm"})
    void aWrongReferenceOrOrderIsNoticed(String reference, double spacing, String distance) {
        List<Finding> findings = DesignCheck.of(embedded(PhaseReference.get(reference), spacing));
        assertTrue(findings.getFirst().message().contains(distance + " beside its site"), findings.toString());
    }

    @Test
    void eachPortNeedsOneSite() {
        Design design = embedded(PhaseReference.ORIGIN, SPACING);
        ((LinearLayout) design.getLayout()).setCount(4);
        Finding finding = DesignCheck.of(design).getFirst();
        assertTrue(finding.isError() && finding.message().contains("4 sites"), finding.message());
    }

    @Test
    void theOptimiserDoesNotMovePortsWhosePatternsWereTakenInPlace() {
        Design design = embedded(PhaseReference.ORIGIN, SPACING);
        design.getStudies().add(ModelFactory.eINSTANCE.createOptimisationStudy());
        Finding finding = StudyPlan.check(design.getStudies().getFirst()).getFirst();
        assertTrue(
                finding.isError() && finding.message().contains("Optimise the weights or the delays"),
                finding.message());
    }

    private static PatternResult solve(Design design) throws Exception {
        return CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE).pattern(DIRECTIONS, Monitor.NONE);
    }

    /** Three ports along x, whose patterns place them so far apart. */
    private static Design embedded(PhaseReference reference, double spacing) {
        EmbeddedElement element = ModelFactory.eINSTANCE.createEmbeddedElement();
        element.setPhaseReference(reference);
        for (int n = 0; n < 3; n++) {
            element.getPorts().add(ModelFactory.eINSTANCE.createPort());
            element.getPorts().getLast().setTable(table(n * spacing));
        }
        Design design = ClosedFormTables.design(element);
        LinearLayout line = ModelFactory.eINSTANCE.createLinearLayout();
        line.setCount(3);
        line.setSpacing(SPACING);
        line.setAxis(new Triple(1, 0, 0));
        design.setLayout(line);
        design.getSteering().setTheta(Math.toRadians(35));
        design.getSteering().setPhi(0);
        return design;
    }

    private static PatternTable table(double x) {
        return ClosedFormTables.table(
                AngleGrid.sphere(12, 24),
                ClosedFormTables.even(3e9, 10e9, 22),
                (direction, hertz) -> ClosedFormTables.gain(direction, hertz)
                        .times(Phasor.polar(
                                1, 2 * Math.PI * hertz * x * direction.unit().x() / FreeSpace.C)));
    }
}
