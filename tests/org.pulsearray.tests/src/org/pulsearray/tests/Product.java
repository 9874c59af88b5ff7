package org.pulsearray.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts the built product as a process of its own. */
public final class Product {
    private static final int PATIENCE_MINUTES = 5;

    private Product() {}

    /** The product's launcher. Killing its process kills the product. */
    public static Path launcher() {
        return Path.of(System.getProperty("pulsearray.command"));
    }

    /** A command to run in a folder, with {@code home} in there as the per-user folder. */
    public static ProcessBuilder command(Path folder, Object... arguments) {
        var builder = new ProcessBuilder(launcher().toString()).directory(folder.toFile());
        for (Object argument : arguments) {
            builder.command().add(argument.toString());
        }
        builder.environment().put("PULSEARRAY_HOME", folder.resolve("home").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    public static Outcome run(Path folder, Object... arguments) throws IOException, InterruptedException {
        return finish(command(folder, arguments));
    }

    /** Runs any program to its end. */
    public static Outcome finish(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", ".txt");
        Path err = Files.createTempFile("err", ".txt");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                fail(command.command() + " did not end: " + Files.readString(err));
            }
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Runs a line of the shell, in which {@code pulsearray} is the product and {@code $1} the first argument. */
    public static ProcessBuilder shell(Path folder, String line, Object... arguments) {
        ProcessBuilder builder = command(folder, arguments);
        builder.command().addAll(0, List.of("sh", "-c", "pulsearray() { \"$0\" \"$@\"; }; " + line));
        return builder;
    }
}
