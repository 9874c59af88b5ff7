package org.pulsearray.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.pulsearray.design.DesignCheck;
import org.pulsearray.design.Problems;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.units.Samples;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.solver.api.Radiator;

class ProjectFuzzTest {
    private static final List<String> ODD_VALUES = List.of(
            "",
            "0",
            "-1",
            "1",
            "2",
            "NaN",
            "Infinity",
            "1e308 m",
            "1e-320 s",
            "1 ps",
            "1 mm",
            "1e9",
            "2147483647",
            "99999999999999999999",
            "0 0 0",
            "1e300 0 0",
            "180 deg",
            "true",
            "1,000",
            "&#1;");

    @Test
    void aMangledFileIsRefusedOnALineOrMakesAFiniteProblem() throws Exception {
        String text = ProjectTexts.everyFeature();
        List<MatchResult> values =
                Pattern.compile("(?<==\")[^\"]*").matcher(text).results().toList();
        var random = new Random(2015);
        int opened = 0;
        for (int run = 0; run < 1000; run++) {
            MatchResult value = values.get(random.nextInt(values.size()));
            String odd = ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
            byte[] bytes = run % 2 == 0
                    ? (text.substring(0, value.start()) + odd + text.substring(value.end()))
                            .getBytes(StandardCharsets.UTF_8)
                    : mangled(text.getBytes(StandardCharsets.UTF_8), random);
            try {
                ProjectTexts.read(bytes).project().getDesigns().forEach(ProjectFuzzTest::assertFiniteIfValid);
                opened++;
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().matches("test\\.parray, line \\d+: .{20,}"), refusal.getMessage());
            }
        }
        assertTrue(opened > 100 && opened < 900, opened + " opened");
    }

    @Test
    void saveThenLoadKeepsEveryBitOfRandomValues() throws Exception {
        var random = new Random(7);
        for (int run = 0; run < 50; run++) {
            Project project = ProjectTexts.read(ProjectTexts.everyFeature()).project();
            project.eAllContents().forEachRemaining(part -> randomise(part, random));
            String text = ProjectFile.toText(project);
            Project loaded = ProjectTexts.read(text).project();
            assertTrue(EcoreUtil.equals(project, loaded), text);
            assertEquals(text, ProjectFile.toText(loaded));
        }
    }

    private static void assertFiniteIfValid(Design design) {
        if (DesignCheck.of(design).stream().noneMatch(Finding::isError)) {
            for (Radiator radiator : Problems.of(design).radiators()) {
                double sum =
                        radiator.position().length() + radiator.wires().reach() + radiator.weight() + radiator.delay();
                assertTrue(Double.isFinite(sum), design.getName());
            }
        }
    }

    private static byte[] mangled(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        switch (random.nextInt(3)) {
            case 0 -> bytes[at] = (byte) random.nextInt();
            case 1 -> Arrays.fill(bytes, at, Math.min(bytes.length, at + random.nextInt(80)), (byte) ' ');
            default -> {
                return Arrays.copyOf(bytes, at);
            }
        }
        return bytes;
    }

    private static void randomise(EObject part, Random random) {
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            Class<?> type = attribute.getEAttributeType().getInstanceClass();
            if (attribute == ModelPackage.Literals.PART__COMMENTS || random.nextInt(4) == 0) {
                continue;
            }
            if (type == double.class) {
                part.eSet(attribute, number(random));
            } else if (type == int.class) {
                part.eSet(attribute, random.nextInt());
            } else if (type == boolean.class) {
                part.eSet(attribute, random.nextBoolean());
            } else if (type == Triple.class) {
                part.eSet(attribute, new Triple(number(random), number(random), number(random)));
            } else if (type == Samples.class) {
                part.eSet(attribute, Samples.of(number(random), number(random), number(random)));
            } else if (type == String.class) {
                part.eSet(attribute, " <\"&'\r\n\t]]>é ".substring(random.nextInt(14)));
            }
        }
    }

    private static double number(Random random) {
        return random.nextGaussian() * Math.pow(10, random.nextInt(-15, 6));
    }
}
