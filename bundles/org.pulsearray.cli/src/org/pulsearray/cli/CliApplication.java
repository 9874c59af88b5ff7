package org.pulsearray.cli;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pulsearray.model.io.FileErrors;
import org.pulsearray.model.io.StandardStreams;

/** Runs one command inside Equinox, and returns its exit status. */
public final class CliApplication implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        var console = ConsoleWriter.of(FileDescriptor.out, System.out.charset());
        var err = new PrintWriter(ConsoleWriter.of(FileDescriptor.err, System.err.charset()), true);
        int status = Main.run(new PrintWriter(console, true), err, Objects.requireNonNull(arguments));
        console.failure()
                .filter(failure -> !StandardStreams.isBrokenPipe(failure))
                .ifPresent(failure -> err.println("pulsearray: "
                        + FileErrors.unwritable(Path.of("-"), failure).getMessage()));
        return status == 0 && console.failure().isPresent() ? Main.FAILURE : status;
    }

    @Override
    public void stop() {
        // Files are written atomically, so a command may end at any moment.
    }
}
