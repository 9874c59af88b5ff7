package org.pulsearray.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.design.DesignCheck;
import org.pulsearray.model.Design;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.Port;
import org.pulsearray.model.Project;
import org.pulsearray.model.Table;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.tables.PackedNumbers;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.tests.Checkout;

/** The stored file was written from the documented layout by other code than the product's. */
class StoredTablesTest {
    private final String stored = Files.readString(Checkout.data("formats/format-2.parray"));
    private final Project project = ProjectTexts.read(stored).project();

    StoredTablesTest() throws Exception {}

    @Test
    void formatTwoOpensWholeAndSavesUnchanged() {
        assertEquals(stored, ProjectFile.toText(project));
        FarFieldSamples samples = FarFieldSamples.unpack(imported().getTable().getData());
        assertEquals(AngleGrid.sphere(6, 4), samples.grid());
        assertArrayEquals(new double[] {1e9, 5e9, 9e9, 13e9}, samples.frequencies());
        assertEquals(3.35f, samples.field()[samples.index(1, 2, 3) + 1]);
        var embedded = (EmbeddedElement) project.getDesigns().get(1).getElement();
        assertSame(imported().getTable(), embedded.getPorts().getFirst().getTable());
        for (Design design : project.getDesigns()) {
            assertEquals(
                    List.of(),
                    DesignCheck.of(design).stream()
                            .filter(Finding::isError)
                            .map(Finding::text)
                            .toList());
        }
    }

    @Test
    void packingLosesNoBit() {
        var random = new Random(1);
        float[] field = new float[4 * 12 * 3];
        for (int i = 0; i < field.length; i++) {
            field[i] = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20)));
        }
        PackedNumbers packed = new FarFieldSamples(AngleGrid.sphere(2, 4), new double[] {1, 2.5, 1e10}, field).pack();
        assertArrayEquals(
                field,
                FarFieldSamples.unpack(PackedNumbers.parse(packed.format())).field());
    }

    @Test
    void aTableIsSavedOnceAndOnlyWhileADesignRefersToIt() throws Exception {
        Design twin = ProjectTexts.read(stored).project().getDesigns().getFirst();
        twin.setName("Twin");
        project.getDesigns().set(1, twin);
        Project saved = ProjectTexts.read(ProjectFile.toText(project)).project();
        assertEquals(
                List.of("dipole", "pad"),
                saved.getTables().stream().map(Table::getId).toList());

        project.getDesigns().subList(0, 2).clear();
        assertFalse(ProjectFile.toText(project).contains("Table"));
    }

    @Test
    void aDesignTakesItsTablesIntoAnotherProjectEvenIfTheirIdsClash() throws Exception {
        Project other = ProjectTexts.read(stored.replace("\"dipole\"", "\"x\"").replace("\"weak\"", "\"dipole\""))
                .project();
        project.getDesigns().set(1, EcoreUtil.copy(other.getDesigns().get(1)));
        Project saved = ProjectTexts.read(ProjectFile.toText(project)).project();
        List<Port> ports = ((EmbeddedElement) saved.getDesigns().get(1).getElement()).getPorts();
        assertEquals(
                List.of("dipole.ffs", "weak.ffd"),
                ports.stream().map(port -> port.getTable().getSource()).toList());
    }

    @Test
    void aCopySavedApartWritesEachTableOnceAndComesBackWhole(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("unsaved.parray");
        ProjectFile.saveApart(project, file);
        Path table = folder.resolve(imported().getTable().getData().digest());
        Files.setLastModifiedTime(table, FileTime.fromMillis(0));
        ProjectFile.saveApart(project, file);
        assertEquals(0, Files.getLastModifiedTime(table).toMillis());
        assertEquals(stored, ProjectFile.toText(ProjectFile.loadApart(file).project()));
    }

    @Test
    void theOutlineTellsTablesApartWithoutHoldingThem() {
        String before = ProjectFile.outline(project);
        assertFalse(before.contains(imported().getTable().getData().format().substring(0, 40)));
        imported().getTable().setData(project.getTables().getLast().getData());
        assertNotEquals(before, ProjectFile.outline(project));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            table="pad"     | table="pod"    | line 10: No network table has the id "pod"
            table="pad"     | table="weak"   | line 10: No network table has the id "weak"
            table="pad"     | ``             | line 10: design "Imported", feed network: It has no table
            id="weak"       | id="dipole"    | line 4: More than one pattern table has the id "dipole"
            table="pad"     | tabel="pad"    | use one of: table
            AAAACgAAAcB     | AAAACgAAAcC    | The table's data is damaged
            AAAACgAAAcB     | AAAACgAAAé     | The table's data is damaged
            """)
    void refusesWithLineAndCause(String old, String replacement, String expected) {
        assertTrue(stored.contains(old));
        String message = assertThrows(InputException.class, () -> ProjectTexts.read(stored.replace(old, replacement)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void dataThatWouldUnpackWithoutEndIsRefusedBeforeItIsUnpacked() {
        ByteBuffer bytes = ByteBuffer.allocate(12).putInt(7).putInt(Integer.MAX_VALUE);
        var crc = new CRC32();
        crc.update(bytes.array(), 0, 8);
        byte[] saved = bytes.putInt((int) crc.getValue()).array();
        assertTrue(assertThrows(UnitException.class, () -> PackedNumbers.ofSaved(saved))
                .getMessage()
                .contains("16,000,000"));
    }

    private ImportedElement imported() {
        return (ImportedElement) project.getDesigns().getFirst().getElement();
    }
}
