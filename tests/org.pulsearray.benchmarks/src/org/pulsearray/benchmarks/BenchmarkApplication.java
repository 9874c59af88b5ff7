package org.pulsearray.benchmarks;

import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs the benchmark that the first argument names, inside the product's own framework. */
public final class BenchmarkApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws Exception {
        var arguments = List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        String name = arguments.getFirst();
        var type = Class.forName(getClass().getPackageName() + "." + Character.toUpperCase(name.charAt(0))
                + name.substring(1) + "Benchmark");
        ((Benchmark) type.getDeclaredConstructor().newInstance()).run(arguments.subList(1, arguments.size()));
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // A benchmark runs to its end.
    }
}
