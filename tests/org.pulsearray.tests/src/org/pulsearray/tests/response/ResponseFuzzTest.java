package org.pulsearray.tests.response;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.tests.response.PatternTexts.USUAL;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.exchange.response.ImportContext;
import org.pulsearray.exchange.response.PatternImport;
import org.pulsearray.exchange.response.Question;
import org.pulsearray.exchange.response.TouchstoneReader;
import org.pulsearray.model.io.InputException;
import org.pulsearray.tests.Checkout;

/** A damaged file is read or refused with a message. It never crashes a reader, and never keeps one busy. */
@Timeout(60)
class ResponseFuzzTest {
    private static final List<String> WORDS = List.of(
            "",
            "-1",
            "0",
            "1e999",
            "1e38",
            "1e-320",
            "nan",
            "2147483647",
            "99999999999",
            "\n",
            "#",
            "[",
            "\"",
            "<",
            ",",
            "\0",
            "é");
    private static final Map<Question, String> ANSWERS = Map.of(
            Question.INCIDENT_POWER,
            "1W",
            Question.TIME_CONVENTION,
            "plus",
            Question.REST_OF_SPHERE,
            "zero",
            Question.FREQUENCY,
            "1GHz",
            Question.PHASE_REFERENCE,
            "origin");

    @TempDir
    Path path;

    static Stream<Arguments> files() throws IOException {
        var texts = new LinkedHashMap<String, String>();
        texts.put("ffs", USUAL.ffs("0 0 0"));
        texts.put("ffd", USUAL.ffd(1, " ", true));
        texts.put("txt", USUAL.cst(3e9, "Grlz", "", "Left"));
        texts.put("ffe", USUAL.ffe("Realised Gain", false));
        texts.put("out", USUAL.nec(true, 3));
        texts.put(
                "csv",
                USUAL.table(
                        "f_GHz,theta,phi,re_theta,im_theta,re_phi,im_phi",
                        (theta, phi, a, b) -> theta + "," + phi + "," + PatternTexts.parts(a, b, ",")));
        ResponseFlagsTest.portLists().forEach(list -> texts.put("list" + texts.size(), list));
        texts.put(
                "s2p", "# GHz S RI\n3 0 0 .5 0 .5 0 0 0\n! Port Impedance 50 0 50 0\n4 0 0 .5 1 .5 0 0 0\n1 2 3 4 5\n");
        texts.put("ts", TouchstoneTest.forms().toList().get(8));
        for (String name : List.of("split.h5", "complex.h5", "port_ut2")) {
            texts.put(name, Files.readString(Checkout.data("openems/" + name), StandardCharsets.ISO_8859_1));
        }
        return texts.entrySet().stream().map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void damageIsReadOrRefused(String name, String whole) throws IOException {
        var folder = new ImportFolder(path);
        for (String other : List.of("split.h5", "port_ut2", "port_it2")) {
            Files.copy(Checkout.data("openems/" + other), path.resolve(other));
        }
        folder.write("one.ffd", USUAL.ffd(2, " ", true));
        folder.write("two.ffd", USUAL.ffd(2, " ", true));
        var random = new Random(name.hashCode());
        int refused = 0;
        for (int trial = 0; trial < 70; trial++) {
            String text = trial == 0 ? whole : damaged(whole, random, name.endsWith(".h5"));
            Path file = folder.write(name, text.getBytes(StandardCharsets.ISO_8859_1));
            try {
                if (name.equals("s2p") || name.equals("ts")) {
                    TouchstoneReader.read(file, new ImportContext(Map.of()));
                } else {
                    PatternImport.ports(
                            List.of(name.startsWith("port") ? path.resolve("split.h5") : file),
                            new ImportContext(ANSWERS));
                }
            } catch (InputException fault) {
                assertTrue(trial > 0 && fault.getMessage().startsWith(path.toString()), fault.getMessage());
                assertFalse(fault.getMessage().contains("Exception"), fault.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 5, "The damage must reach the reader");
    }

    @Test
    void whatIsPastTheLimitsIsRefusedFromItsHeader() throws IOException {
        var folder = new ImportFolder(path);
        folder.run("--response", folder.write("a", "0 180 1801\n0 360 3601\nFrequencies 50\n"))
                .assertRefused("16,000,000 samples");
        folder.run("--response", folder.write("b", USUAL.ffs("0 0 0").replace("\n3\n", "\n5000\n")))
                .assertRefused("4,096 frequencies");
    }

    /** Each file unpacks to 16 GiB, so a reader that went on to its end would run out of time. */
    @ParameterizedTest
    @CsvSource({
        "'NUMERICAL ELECTROMAGNETICS CODE|',' a line that is not of a pattern|',32 MiB",
        "'3.0|Farfield|',0,too long",
        "'Theta [deg.] Phi [deg.] Abs(V)[V] Abs(Theta)[V] Phase(Theta)[deg.] Abs(Phi)[V] Phase(Phi)[deg.]|','0 "
                + "0 1 1 0 1 0 1|',over and over"
    })
    void aGzipWithoutEndIsRefused(String head, String body, String words) throws IOException {
        var folder = new ImportFolder(path);
        byte[] member = Files.readAllBytes(
                folder.write("member.gz", body.replace('|', '\n').repeat((1 << 24) / body.length())));
        Path file = folder.write("ff (f=1GHz).gz", head.replace('|', '\n'));
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
            for (int i = 0; i < 1024; i++) {
                out.write(member);
            }
        }
        folder.run("--response", file).assertRefused(words);
    }

    /** Headers are short, so half of the damage is done near the start. */
    private static String damaged(String whole, Random random, boolean binary) {
        var text = new StringBuilder(whole);
        for (int count = 1 + random.nextInt(binary ? 20 : 3); count > 0 && text.length() > 1; count--) {
            int at =
                    random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), binary ? 4000 : 400));
            int end = Math.min(text.length(), at + random.nextInt(12));
            switch (binary ? 0 : random.nextInt(8)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.setLength(at);
                case 2 -> text.insert(at, text.substring(at / 2, end));
                default -> text.replace(at, end, WORDS.get(random.nextInt(WORDS.size())));
            }
        }
        return text.toString();
    }
}
