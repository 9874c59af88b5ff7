package org.pulsearray.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.StringReader;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.pulsearray.tests.Outcome;
import org.pulsearray.tests.Product;

/** A screen of 1280 × 800 of its own, with a window manager, and a mouse and a keyboard through xdotool. */
final class Desktop implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final List<Process> processes = new ArrayList<>();
    private final String display;

    Desktop() throws Exception {
        Process server = new ProcessBuilder("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1280x800x24")
                .redirectError(Redirect.DISCARD)
                .start();
        processes.add(server);
        display = ":" + server.inputReader().readLine();
        start(new ProcessBuilder("openbox").redirectErrorStream(true).redirectOutput(Redirect.DISCARD));
        await("the window manager runs", () -> xdotool("get_num_desktops").status() == 0);
    }

    Process start(ProcessBuilder command) throws IOException {
        processes.add(onScreen(command).start());
        return processes.getLast();
    }

    /** Gives xdotool a command, whose words are separated by spaces. */
    void act(String command) throws Exception {
        Outcome outcome = xdotool(command.split(" "));
        assertEquals(0, outcome.status(), outcome.toString());
    }

    /** The command that moves the mouse to a place in the active window, given in fractions of its size. */
    String moveTo(double across, double down) throws Exception {
        var window = new Properties();
        window.load(new StringReader(
                xdotool("getactivewindow", "getwindowgeometry", "--shell").out()));
        return "mousemove --window " + window.getProperty("WINDOW") + " "
                + Math.round(across * Integer.parseInt(window.getProperty("WIDTH"))) + " "
                + Math.round(down * Integer.parseInt(window.getProperty("HEIGHT")));
    }

    void awaitFocus(String title) throws Exception {
        await(
                title + " has the focus",
                () -> xdotool("getwindowfocus", "getwindowname").out().strip().endsWith(title));
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            if (System.nanoTime() > deadline) {
                fail("Waited in vain until " + what);
            }
            Thread.sleep(100);
        }
    }

    @Override
    public void close() {
        processes.subList(1, processes.size()).forEach(Process::destroyForcibly);
        // Asked politely, the server removes its socket.
        processes.getFirst().destroy();
        processes.forEach(process -> process.onExit().join());
    }

    private Outcome xdotool(String... words) throws Exception {
        var command = new ProcessBuilder("xdotool");
        command.command().addAll(List.of(words));
        return Product.finish(onScreen(command));
    }

    private ProcessBuilder onScreen(ProcessBuilder command) {
        command.environment().put("DISPLAY", display);
        command.environment().remove("WAYLAND_DISPLAY");
        return command;
    }
}
