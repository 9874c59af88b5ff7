package org.pulsearray.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Outcome;
import org.pulsearray.tests.Product;

/** A copy of the product in an awkward place, or with a Java or an Equinox that refuses the launcher's reflection. */
class AlteredInstallationTest {
    private static final Path PAPER = Checkout.example("line8-broadside-upright");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"C# tools, é@1", "why? 100%"})
    void startsFromAnyPath(String name) throws Exception {
        assertEquals("", solve(copy(name)).err());
    }

    @Test
    void theFastSolverWorksWhereJavaHidesItsModuleLoader() throws Exception {
        Path copy = copy("copy");
        Path options = copy.resolve("lib/java.options");
        Files.writeString(options, Files.readString(options).replaceAll("--add-exports.*", ""));
        assertTrue(solve(copy).err().contains("incubator"));
    }

    @Test
    void theReferenceSolverWorksWithNoVectorApiAtAll() throws Exception {
        Path copy = copy("copy");
        Files.writeString(
                copy.resolve("lib/java.options"),
                "--limit-modules=java.se,jdk.unsupported\n",
                StandardOpenOption.APPEND);
        solve(copy, "--solver", "reference");
    }

    @Test
    void commandsWorkWhereEquinoxHasRenamedItsInternals() throws Exception {
        Path copy = copy("copy");
        int renamed = 0;
        try (var jar = FileSystems.newFileSystem(copy.resolve("lib/framework.jar"));
                var files = Files.walk(jar.getPath("org"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String code = Files.readString(file, StandardCharsets.ISO_8859_1);
                if (code.contains("getStorageSaver")) {
                    Files.writeString(
                            file, code.replace("getStorageSaver", "getRenamedSaver"), StandardCharsets.ISO_8859_1);
                    renamed++;
                }
            }
        }
        assertTrue(renamed > 0);
        assertEquals("", solve(copy).err());
    }

    private Path copy(String name) throws Exception {
        Path copy = Files.createDirectory(folder.resolve(name));
        String line = "cd \"$(dirname \"$0\")\" && cp -RL pulsearray lib plugins \"$1\"";
        Product.finish(Product.shell(folder, line, copy)).assertSuccess();
        return copy;
    }

    /** Asserts the paper's directivity, and that no temporary file is left. */
    private Outcome solve(Path installation, String... options) throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        ProcessBuilder command = Product.command(folder, "solve", PAPER);
        command.command().set(0, installation.resolve("pulsearray").toString());
        command.command().addAll(List.of(options));
        command.environment().put("TMPDIR", temporary.toString());
        Outcome outcome = Product.finish(command).assertSuccess();
        assertTrue(outcome.out().contains("10.77 dB"), outcome.out());
        assertEquals(List.of(), List.of(temporary.toFile().list()));
        return outcome;
    }
}
