package org.pulsearray.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.io.StandardStreams;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * A command. It prints through {@link #out} and {@link #err}, and fails by throwing: an {@code InputException} or a
 * solver's refusal gives exit status 2, and anything else 1.
 */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    private boolean outputTaken;

    /** Announces a file that will be written. If it is standard output, {@link #out} gives way to it. */
    public final void willWrite(Path file) {
        outputTaken |= StandardStreams.isOutput(file);
    }

    public final PrintWriter out() {
        return outputTaken ? err() : Objects.requireNonNull(spec).commandLine().getOut();
    }

    public final PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    public final void warn(String message) {
        err().println("pulsearray: warning: " + message);
    }
}
