package org.pulsearray.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.cli.Main;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Outcome;
import org.pulsearray.tests.Product;

/** The Linux archive as a user gets it: read-only, in a folder with a space, with no JDK and no root. */
class ArchivesTest {
    private static final String NAME = "pulsearray-" + Main.version();
    private static final String EXAMPLE = "examples/line8-broadside-upright.parray";

    @TempDir
    static Path folder;

    private static Path installation;
    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("Program Files, é%20"));
        installation = place.resolve(NAME);
        run("tar", "-xzf", archive("linux-x86_64.tar.gz"), "-C", place);
        run("chmod", "-R", "a+rX,a-w", place);
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        home = Files.createDirectory(folder.resolve("home"));
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
        Path tools = Files.createDirectory(folder.resolve("bin"));
        for (String tool : List.of("dirname", "grep", "locale")) {
            Files.createSymbolicLink(
                    tools.resolve(tool), Path.of(run("which", tool).out().strip()));
        }
    }

    @AfterAll
    static void allowDeleting() throws Exception {
        run("chmod", "-R", "u+w", folder);
    }

    @Test
    void solvesAndReportsWithNoWarning() throws Exception {
        Outcome solved = Product.finish(asUser(List.of(), "solve", installation.resolve(EXAMPLE), "--out", "results"));
        assertEquals("", solved.assertSuccess().err());
        assertTrue(solved.out().contains("10.77 dB"), solved.out());
        assertEquals(
                1 + 181 * 360,
                Files.readAllLines(home.resolve("results/pattern.csv")).size());
        assertEquals(
                "",
                Product.finish(asUser(List.of(), "report", installation.resolve(EXAMPLE), "--out", "report.html"))
                        .assertSuccess()
                        .err());
    }

    @Test
    void opensTheWindowWithNoWarning() throws Exception {
        try (var screen = new Screen()) {
            ProcessBuilder command = asUser(List.of("DISPLAY=" + screen.name()), installation.resolve(EXAMPLE));
            screen.assertOpensQuietly(command, folder.resolve("window.log"));
        }
    }

    @Test
    void everyArchiveIsWhole() throws Exception {
        assertHolds(run("tar", "-tzf", archive("linux-x86_64.tar.gz")).out(), "pulsearray\n", "swt.gtk.linux");
        assertHolds(run("tar", "-tzf", archive("macos-aarch64.tar.gz")).out(), "pulsearray\n", "swt.cocoa.macosx");
        try (var zip = new ZipFile(archive("windows-x86_64.zip").toFile())) {
            assertHolds(String.join("\n", zip.stream().map(ZipEntry::getName).toList()), "pulsearray.cmd", "swt.win32");
        }
    }

    private static void assertHolds(String listing, String launcher, String widgets) {
        for (String path : List.of(
                launcher,
                "plugins/org.eclipse." + widgets,
                EXAMPLE,
                "examples/solver-plugin/pom.xml",
                "docs/tutorial.md",
                "sdk/org.pulsearray.solver.api.jar",
                "sdk/org.pulsearray.solver.api-sources.jar")) {
            assertTrue(listing.contains(NAME + "/" + path), path);
        }
    }

    private static ProcessBuilder asUser(List<String> variables, Object... arguments) {
        var words = new ArrayList<String>();
        if (System.getProperty("user.name").equals("root")) {
            words.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        words.addAll(List.of("env", "-i", "HOME=" + home, "PATH=" + folder.resolve("bin")));
        words.addAll(variables);
        words.add(installation.resolve("pulsearray").toString());
        List.of(arguments).forEach(argument -> words.add(argument.toString()));
        return new ProcessBuilder(words).directory(home.toFile());
    }

    private static Path archive(String ending) {
        return Checkout.root().resolve("releng/org.pulsearray.product/target/" + NAME + "-" + ending);
    }

    private static Outcome run(Object... words) throws IOException, InterruptedException {
        return Product.finish(new ProcessBuilder(
                        List.of(words).stream().map(Object::toString).toList()))
                .assertSuccess();
    }
}
