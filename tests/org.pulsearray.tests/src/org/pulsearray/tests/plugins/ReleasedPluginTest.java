package org.pulsearray.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;
import org.pulsearray.tests.Product;

/** A plugin that is compiled against the jar of release 1, in today's product. */
class ReleasedPluginTest {
    private static final Path RELEASE = Checkout.data("releases/1");

    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws Exception {
        Path classes = compile(RELEASE.resolve("solver-api.jar"));
        Path plugin = RELEASE.resolve("plugin");
        Path jar = folder.resolve("old.jar");
        assertEquals(
                0,
                tool(
                        "jar",
                        "-cfm",
                        jar,
                        plugin.resolve("MANIFEST.MF"),
                        "-C",
                        classes,
                        ".",
                        "-C",
                        plugin,
                        "plugin.xml"));
        Product.run(folder, "plugins", "install", jar).assertSuccess();
    }

    @Test
    void itsSourceStillCompiles() throws Exception {
        assertTrue(Files.exists(
                compile(Path.of(System.getProperty("pulsearray.api"))).resolve("org/example/old/PointSolver.class")));
    }

    /**
     * Two dipoles whose pulses never meet radiate twice one's energy, and in step four times its density: D = 2 · 1.5.
     */
    @Test
    void itStillSolves() throws Exception {
        Cli.run(
                        "new",
                        folder.resolve("pair.parray"),
                        "--element",
                        "dipole",
                        "--length",
                        "1mm",
                        "--count",
                        2,
                        "--spacing",
                        "400mm",
                        "--pulse",
                        "gaussian-monocycle",
                        "--pulses",
                        1)
                .assertSuccess();
        Outcome solved = Product.run(folder, "solve", "pair.parray", "--solver", "points");
        solved.assertSuccess();
        assertTrue(solved.out().matches("(?s).*Peak directivity +4\\.77 dB.*"), solved.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            points   | <dipole/><groundPlane/> | does not support a ground plane
            points   | <isotropicElement/>     | does not support imported or ideal elements
            boastful | <dipole/><groundPlane/> | GROUND_PLANE
            """)
    void itNeverAnswersAProblemThatItCannotSee(String solver, String parts, String message) throws Exception {
        Files.writeString(folder.resolve("new.parray"), """
                <pulsearray format="2"><design>%s<singleLayout origin="0 0 9 mm"/>
                <excitation><monocycle/></excitation></design></pulsearray>""".formatted(parts));
        Outcome refused = Product.run(folder, "solve", "new.parray", "--solver", solver);
        assertNotEquals(0, refused.status());
        assertTrue(refused.err().contains(message), refused.err());
    }

    private static Path compile(Path api) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        assertEquals(
                0,
                tool("javac", "-cp", api, "-d", classes, RELEASE.resolve("plugin/org/example/old/PointSolver.java")));
        return classes;
    }

    private static int tool(String name, Object... arguments) {
        return ToolProvider.findFirst(name)
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }
}
