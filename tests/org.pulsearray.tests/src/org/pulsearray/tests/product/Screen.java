package org.pulsearray.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pulsearray.tests.Product;

/** A display of its own, with no access control, so that another user may draw on it too. */
final class Screen implements AutoCloseable {
    private final Process server;
    private final String name;

    Screen() throws IOException {
        server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-ac", "-noreset", "-nolisten", "tcp", "-screen", "0", "1280x800x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        name = ":" + server.inputReader().readLine();
    }

    String name() {
        return name;
    }

    /** Starts the command, asserts that the window opens and that nothing is printed, and ends the process. */
    void assertOpensQuietly(ProcessBuilder command, Path log) throws IOException, InterruptedException {
        command.environment().put("DISPLAY", name);
        Process window =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            var search = new ProcessBuilder(
                    "env", "DISPLAY=" + name, "xdotool", "search", "--onlyvisible", "--name", "^PulseArray *$");
            for (int tries = 0; Product.finish(search).status() != 0; tries++) {
                assertTrue(window.isAlive() && tries < 600, "No window: " + Files.readString(log));
                Thread.sleep(200);
            }
            assertEquals("", Files.readString(log));
        } finally {
            window.destroy();
            window.waitFor();
        }
    }

    @Override
    public void close() {
        server.destroy();
    }
}
