package org.pulsearray.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.DesignCheck;
import org.pulsearray.model.Design;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.Formats;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.io.Tags;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.tests.Checkout;

class ProjectFileTest {
    @Test
    void formatOneOpensWholeAndSavesUnchanged() throws Exception {
        Project project = ProjectTexts.read(ProjectTexts.everyFeature()).project();
        assertEquals(ProjectTexts.everyFeature(), ProjectFile.toText(project));

        Design first = project.getDesigns().getFirst();
        assertEquals("Rhombus & line, \"Größe\" <1>", first.getName());
        assertEquals("Two lines,\nwith a\ttab.", first.getNotes());
        assertEquals(0.075, ((LinearLayout) first.getLayout()).getSpacing());
        assertEquals(
                new Triple(0.001, 0, -0.002), first.getOverrides().getFirst().getOffset());
        assertEquals(Math.PI / 6, first.getSteering().getTheta(), 1e-15);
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
    void theStoredFileUsesEveryClassAndAttribute() throws Exception {
        assertEquals("[]", unusedIn(ProjectTexts.everyFeature(), 1));
        assertEquals("[]", unusedIn(Files.readString(Checkout.data("formats/format-2.parray")), 2));
    }

    /** The classes and attributes that came with a format, and that a text does not use. */
    private static String unusedIn(String text, int format) throws Exception {
        var unused = new TreeSet<String>();
        Tags.kindsOf(ModelPackage.Literals.PART).forEach(type -> {
            if (Formats.since(type) == format) {
                unused.add(type.getName());
            }
            type.getEAllAttributes().stream()
                    .filter(attribute ->
                            Math.max(Formats.since(attribute), Formats.since(attribute.getEContainingClass()))
                                    == format)
                    .forEach(attribute ->
                            unused.add(attribute.getEContainingClass().getName() + "." + attribute.getName()));
        });
        unused.remove("Project");
        for (var parts = ProjectTexts.read(text).project().eAllContents(); parts.hasNext(); ) {
            EObject part = parts.next();
            unused.remove(part.eClass().getName());
            part.eClass().getEAllAttributes().stream()
                    .filter(part::eIsSet)
                    .forEach(attribute ->
                            unused.remove(attribute.getEContainingClass().getName() + "." + attribute.getName()));
        }
        return unused.toString();
    }

    @Test
    void theExamplesAreAsTheProductSavesThem() throws Exception {
        try (var files = Files.newDirectoryStream(Checkout.root().resolve("examples"), "*.parray")) {
            int count = 0;
            for (Path file : files) {
                assertEquals(
                        Files.readString(file),
                        ProjectFile.toText(ProjectFile.load(file).project()));
                count++;
            }
            assertTrue(count >= 8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void aByteOrderMarkOutranksTheDeclaration(String charset) throws Exception {
        byte[] saved =
                ("\uFEFF\r\n" + ProjectTexts.everyFeature().replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertEquals(
                ProjectTexts.everyFeature(),
                ProjectFile.toText(ProjectTexts.read(saved).project()));
    }

    @Test
    void aCodePageIsReadOnlyIfDeclared() throws Exception {
        byte[] declared =
                ProjectTexts.everyFeature().replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1);
        assertEquals(
                ProjectTexts.everyFeature(),
                ProjectFile.toText(ProjectTexts.read(declared).project()));
        assertRefused(ProjectTexts.everyFeature().getBytes(StandardCharsets.ISO_8859_1), "line 4: This is not UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            format="1"          | format="3"            | line 3: The file has format version 3
            format="1"          | ``                    | line 3: The format version is missing
            side="0.8 mm"       | sied="0.8 mm"         | line 5: <rhombus> has no attribute "sied"
            side="0.8 mm"       | x:side="0.8 mm"       | line 5: <rhombus> has no attribute "x:side"
            side="0.8 mm"       | side="0.8 ps"         | line 5: In side of <rhombus>: "0.8 ps" is a time
            side="0.8 mm"       | side="NaN"            | line 5: In side
            side="0.8 mm"       | side=0.8              | line 5: This is not well-formed XML
            centred="true"      | centred="ture"        | line 7: In centred
            count="4"           | count="4.5"           | line 7: In count
            <chebyshevTaper     | <kaiserTaper          | line 13: <kaiserTaper> is not known inside <design>
            <chebyshevTaper     | <hannTaper/><chebyshevTaper | line 13: <chebyshevTaper> is a second taper
            <chebyshevTaper     | stray <chebyshevTaper | The text "stray" belongs to no part
            <chebyshevTaper     | <?style?><chebyshevTaper | line 13: A project file has no processing
            <monocycle rise="120 ps" power="4.5"/> | `` | line 8: design
            1.0E-4              | 0,1                   | line 90: "0,1" is not a finite number
            """)
    void refusesWithLineAndCause(String old, String replacement, String message) throws Exception {
        assertRefused(ProjectTexts.everyFeature().replace(old, replacement).getBytes(StandardCharsets.UTF_8), message);
    }

    @Test
    void refusesWhatIsNoProject() throws Exception {
        assertRefused(new byte[0], "line 1: The file is empty");
        assertRefused("<svg/>".getBytes(StandardCharsets.UTF_8), "line 1: This is not a PulseArray project");
        assertRefused("x,y\n1,2\n".getBytes(StandardCharsets.UTF_8), "line 1:");
        assertRefused(ProjectTexts.everyFeature().substring(0, 900).getBytes(StandardCharsets.UTF_8), "cut short");
    }

    @Test
    void neverReadsAnotherFile(@TempDir Path folder) throws Exception {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        String text = ProjectTexts.everyFeature()
                .replace(
                        "<pulsearray ",
                        "<!DOCTYPE pulsearray [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]><pulsearray ")
                .replace("1.0E-4", "&x;");
        assertFalse(assertRefused(text.getBytes(StandardCharsets.UTF_8), "no DOCTYPE")
                .contains("private"));
    }

    @Test
    void aShortHandWrittenFileGetsTheDefaultsAndKeepsItsComments() throws Exception {
        String saved = ProjectFile.toText(ProjectTexts.read("""
                <pulsearray format="1"><design>
                  <excitation><monocycle/><!-- last inside --></excitation><singleLayout/><dipole axis="x"/>
                </design></pulsearray><!-- after all -->
                """).project());
        for (String part :
                List.of("<!-- last inside -->", "<!-- after all -->", "axis=\"1 0 0\"", "<solver id=\"fast\"/>")) {
            assertTrue(saved.contains(part), saved);
        }
    }

    @Test
    void aCharacterThatXmlCannotHoldDoesNotSpoilTheFile() throws Exception {
        Project project = ProjectTexts.read(ProjectTexts.everyFeature()).project();
        project.getDesigns().getFirst().setName("a\0b 📡");
        assertEquals(
                "a\uFFFDb 📡",
                ProjectTexts.read(ProjectFile.toText(project))
                        .project()
                        .getDesigns()
                        .getFirst()
                        .getName());
    }

    private static String assertRefused(byte[] bytes, String expected) throws IOException {
        String message = assertThrows(InputException.class, () -> ProjectTexts.read(bytes))
                .getMessage();
        assertTrue(message.startsWith("test.parray, line ") && message.contains(expected), message);
        return message;
    }
}
