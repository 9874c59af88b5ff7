package org.pulsearray.tests;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.pulsearray.cli.Main;

/** Runs a command in this process. */
public final class Cli {
    private Cli() {}

    /** Arguments may be paths or numbers. */
    public static Outcome run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Outcome(status, out.toString(), err.toString());
    }
}
