package org.pulsearray.ui.tests.elements;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pulsearray.design.OwnFeed;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.elements.BeamformerEdits;
import org.pulsearray.editor.elements.ElementState;
import org.pulsearray.editor.elements.ElementText;
import org.pulsearray.editor.elements.ListEdits;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.PowerPulse;
import org.pulsearray.model.SteeringMethod;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;
import org.pulsearray.solver.api.Vector3;

/** Subarrays, phases and the reference element through the edits of the canvas and the table. */
class BeamformerEditsTest {
    private final Document document = new Document(Structure.newProject());
    private final Design design = document.design();

    private void select(String... sites) {
        document.select(Selection.ofSites(design, Set.of(sites)));
    }

    private void hybridGrid() {
        document.edit("Grid", () -> {
            design.setLayout(ModelFactory.eINSTANCE.createRectangularLayout());
            design.getSteering().setTheta(0.5);
            design.getSteering().setPhi(1);
            design.getSteering().setMethod(SteeringMethod.HYBRID);
            design.getSteering().setSubarraySize(2);
        });
    }

    private String subarrays() {
        return document.placements().stream()
                .map(element -> element.channel().subarray())
                .collect(Collectors.joining(" "));
    }

    private double[] phases() {
        return document.placements().stream().mapToDouble(Placement::phase).toArray();
    }

    @Test
    void groupingLeavesTheOthersTheirDelayLinesAndIsOneUndoStep() {
        select("2", "3", "5");
        BeamformerEdits.group(document);
        assertEquals("1 A A 4 A 6 7 8", subarrays());
        select("7", "8");
        BeamformerEdits.group(document);
        assertEquals("1 A A 4 A 6 B B", subarrays());
        BeamformerEdits.ungroup(document);
        assertEquals(3, design.getOverrides().size());
        for (int step = 0; step < 3; step++) {
            document.stack().undo();
        }
        assertEquals(SteeringMethod.DELAY, design.getSteering().getMethod());
        assertEquals(List.of(), design.getOverrides());
    }

    @Test
    void aListKeepsTheGridsSubarraysAndItsReference() {
        hybridGrid();
        select("2,3");
        BeamformerEdits.chooseReference(document);
        double[] before = phases();
        ListEdits.convert(document);
        assertEquals("1 1 2 2 1 1 2 2 3 3 4 4 3 3 4 4", subarrays());
        assertArrayEquals(before, phases(), 1e-9);
        assertEquals("7", design.getReferenceSite());
        select("1", "9");
        ListEdits.delete(document);
        assertEquals("6", design.getReferenceSite());
        select("6");
        ListEdits.delete(document);
        assertNull(design.getReferenceSite());
    }

    @Test
    void phasesFollowThePulsesCentreFrequency() {
        hybridGrid();
        double before = phases()[0];
        document.edit("Rise", () -> ((PowerPulse) design.getExcitation().getPulse()).setRise(200e-12));
        assertEquals(before / 2, phases()[0], 1e-6);
    }

    @Test
    void aPhaseAndANameSurviveTheClipboard() {
        ElementState plain = ListEdits.plain(design);
        List<ElementState> copied =
                List.of(plain.withPhase(Math.toRadians(-30)).withSubarray("left wing"), plain.movedBy(Vector3.X));
        List<UnaryOperator<ElementState>> rows =
                ElementText.read(ElementText.write(copied), Optional.empty()).rows();
        assertEquals(Math.toRadians(-30), rows.getFirst().apply(plain).own().phase(), 1e-12);
        assertEquals("left wing", rows.getFirst().apply(plain).own().subarray());
        assertEquals(OwnFeed.PLAIN, rows.getLast().apply(copied.getFirst()).own());
    }
}
