package org.pulsearray.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs one command inside Equinox, and returns its exit status. */
public final class CliApplication implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Main.run(
                new PrintWriter(System.out, true),
                new PrintWriter(System.err, true),
                Objects.requireNonNull(arguments));
    }

    @Override
    public void stop() {
        // Files are written atomically, so a command may end at any moment.
    }
}
