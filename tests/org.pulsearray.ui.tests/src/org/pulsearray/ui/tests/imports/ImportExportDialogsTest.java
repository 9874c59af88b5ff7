package org.pulsearray.ui.tests.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.LiveWorkbench.call;
import static org.pulsearray.ui.tests.LiveWorkbench.find;
import static org.pulsearray.ui.tests.LiveWorkbench.run;
import static org.pulsearray.ui.tests.LiveWorkbench.waitUntil;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.ModulatedPulse;
import org.pulsearray.model.Monocycle;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.Rhombus;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.units.Triple;
import org.pulsearray.session.Document;
import org.pulsearray.tests.Checkout;
import org.pulsearray.ui.tests.LiveWorkbench;

class ImportExportDialogsTest {
    @TempDir
    Path folder;

    private Document document;
    private Shell dialog;

    @BeforeEach
    void openProject() {
        document = LiveWorkbench.open(Checkout.example("line8-steered30-upright"));
    }

    @AfterEach
    void close() {
        run(() -> {
            if (dialog != null && !dialog.isDisposed()) {
                dialog.close();
            }
        });
        LiveWorkbench.closeAll();
    }

    @Test
    void aUnitAndAColumnAreCorrectedAndTheImportIsOneUndoStep() throws Exception {
        open("importElements", "Import Elements");
        type("File", Files.writeString(folder.resolve("array.csv"), "x;y;z;lag [ns]\n1,5;0;0;0\n3;0;2;0,1\n"));
        awaitError("has no unit");
        assertFalse(call(() -> finishButton().getEnabled()));
        choose("The unit of x", "cm");
        choose("What lag [ns] holds", "Delay");
        finish();
        var entries = assertInstanceOf(ListLayout.class, document.design().getLayout())
                .getEntries();
        assertEquals(new Triple(0.03, 0, 0.02), entries.getLast().getPosition());
        assertEquals(1e-10, entries.getLast().getDelay());
        assertNull(document.design().getSteering());
        run(document::undo);
        assertInstanceOf(LinearLayout.class, document.design().getLayout());
        assertEquals(Math.toRadians(30), document.design().getSteering().getTheta(), 1e-12);
    }

    @Test
    void aChannelIsPickedAndItsBandLimitSet() throws Exception {
        open("importWaveform", "Import Waveform");
        type(
                "File",
                Files.writeString(folder.resolve("scope.csv"), "t_ps,A,B\n0,0,0\n10,1,0\n20,0,2\n30,0,-2\n40,0,0\n"));
        awaitError("2 channels");
        choose("What B holds", "Value");
        type("Band limit", "40 ps");
        awaitError("Band limit: ");
        type("Band limit", "40 GHz");
        finish();
        var pulse = assertInstanceOf(
                SampledPulse.class, document.design().getExcitation().getPulse());
        assertEquals(-2, pulse.getValues().get(3));
        assertEquals(40e9, pulse.getBandLimit());
        assertFalse(pulse.isSetGateStart());
    }

    @Test
    void aLongRecordLengthensThePeriodAndAColumnLeftOutIsNamed() throws Exception {
        open("importWaveform", "Import Waveform");
        type("File", Files.writeString(folder.resolve("slow.csv"), "t_ns,v\n0,0\n1,1\n2,2\n3,1\n4,0\n"));
        awaitMessage("longer than the period of 500 ps");
        finish();
        assertTrue(document.design().getExcitation().getPeriod() >= 4e-9);
        run(document::undo);
        assertEquals(500e-12, document.design().getExcitation().getPeriod());

        open("importElements", "Import Elements");
        type("File", Files.writeString(folder.resolve("flat.csv"), "E_m,N_m,trim\n1,2,0.5\n"));
        awaitMessage("\"trim\" was left out");
        awaitMessage("no column holds z");
        awaitMessage("Read the 2 warnings below");
    }

    @Test
    void aPatternIsAskedAboutAndComesWithItsPulseInOneUndoStep() throws Exception {
        open("importPattern", "Import Pattern");
        String rows = "1 0 0 0\n".repeat(4 * 7);
        type(
                "File",
                Files.writeString(
                        folder.resolve("upper.ffd"),
                        "0 90 4\n0 360 7\nFrequencies 2\nFrequency 4e9\n" + rows + "Frequency 6e9\n" + rows));
        awaitError("covers only");
        assertFalse(call(() -> finishButton().getEnabled()));
        choose("Rest of the sphere", "Radiates nothing");
        waitUntil("the dialog can finish", () -> finishButton().getEnabled());
        type("Incident power", "2");
        awaitError("is not a power");
        type("Incident power", "2 W");
        finish();
        PatternTable table = assertInstanceOf(
                        ImportedElement.class, document.design().getElement())
                .getTable();
        assertEquals(0.5f, FarFieldSamples.unpack(table.getData()).field()[0]);
        assertEquals(
                5e9,
                assertInstanceOf(
                                ModulatedPulse.class,
                                document.design().getExcitation().getPulse())
                        .getFrequency());
        run(document::undo);
        assertInstanceOf(Rhombus.class, document.design().getElement());
        assertInstanceOf(Monocycle.class, document.design().getExcitation().getPulse());
    }

    @Test
    void portsAndAFeedNetworkAreImported() {
        open("importPorts", "Import Embedded Patterns");
        Path ports = Checkout.data("cases/embedded-bowties");
        type("File", ports.resolve("port2.ffs.gz") + " | " + ports.resolve("port1.ffs.gz"));
        finish();
        var element = assertInstanceOf(EmbeddedElement.class, document.design().getElement());
        assertEquals("port1.ffs.gz", element.getPorts().getLast().getTable().getSource());
        open("importFeed", "Import Feed Network");
        type("File", Checkout.data("cases/imported-ffd-arc/feed.s2p"));
        finish();
        assertEquals("feed.s2p", document.design().getFeedNetwork().getTable().getSource());
    }

    @Test
    void aFailedExportCanBeMendedInItsDialog() throws Exception {
        open("export", "Export");
        run(() -> {
            Button elements =
                    find(dialog, Button.class, button -> button.getText().equals("Element table"));
            elements.setSelection(true);
            elements.notifyListeners(SWT.Selection, new Event());
        });
        type("File", Files.createFile(folder.resolve("a file")).resolve("elements.csv"));
        LiveWorkbench.post(() -> dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
        awaitError("cannot be written");
        type("File", folder.resolve("éléments.csv"));
        finish();
        List<String> lines = Files.readAllLines(folder.resolve("éléments.csv"));
        assertEquals(9, lines.size());
        assertEquals("1,0,0,0,1,0,1,0,0,0,1", lines.get(1));
    }

    private void open(String command, String title) {
        LiveWorkbench.post(() -> LiveWorkbench.execute("org.pulsearray." + command));
        dialog = LiveWorkbench.dialog(title);
    }

    private void type(String field, Object text) {
        run(() -> find(dialog, Text.class, one -> field.equals(one.getToolTipText()))
                .setText(text.toString()));
    }

    private void choose(String tip, String item) {
        run(() -> {
            Combo combo = find(dialog, Combo.class, one -> tip.equals(one.getToolTipText()));
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    private void awaitError(String words) {
        waitUntil(
                words,
                () -> String.valueOf(((TitleAreaDialog) dialog.getData()).getErrorMessage())
                        .contains(words));
    }

    private void awaitMessage(String words) {
        waitUntil(
                words,
                () -> String.valueOf(((TitleAreaDialog) dialog.getData()).getMessage())
                                .contains(words)
                        || LiveWorkbench.findAll(dialog, Text.class).stream()
                                .anyMatch(text ->
                                        text.isVisible() && text.getText().contains(words)));
    }

    private Button finishButton() {
        return find(dialog, Button.class, button -> button.getText().matches("&(Finish|Export)"));
    }

    private void finish() {
        waitUntil("the dialog can finish", () -> finishButton().getEnabled());
        LiveWorkbench.post(() -> finishButton().notifyListeners(SWT.Selection, new Event()));
        waitUntil("the dialog has closed", dialog::isDisposed);
    }
}
