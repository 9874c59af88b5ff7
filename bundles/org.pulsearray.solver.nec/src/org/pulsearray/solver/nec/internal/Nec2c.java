package org.pulsearray.solver.nec.internal;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;

/** Runs nec2c, with no shell, in a folder of its own. Closing it, or the end of Java, leaves no process or file. */
final class Nec2c implements AutoCloseable {
    private static final int POLL_MILLIS = 20;

    /** In bytes; more than the other runs can have freed since one of them found the disk full. */
    private static final int ROOM = 8 << 20;

    private final File program;
    private final Path folder;
    private final Thread hook = new Thread(this::cleanUp, "end nec2c");
    private final List<Process> running = new ArrayList<>();
    private int runs;
    private boolean closed;

    /** A process and its files. */
    private record Job(Process process, Path output, Path log, Path deck) {}

    private Nec2c(File program) throws IOException {
        this.program = program;
        this.folder = Files.createTempDirectory("pulsearray-nec-");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** @param program an absolute path, or a name to look up on PATH */
    static Nec2c open(String program) throws SolverException {
        try {
            return new Nec2c(find(program));
        } catch (IOException cause) {
            throw noRoom(cause);
        }
    }

    /** The tables of currents that a deck prints. Safe on several threads. */
    List<Currents> run(String deck, int tables, int segments, Monitor monitor) throws SolverException {
        try {
            Job job = start(deck);
            while (!job.process().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                monitor.checkCancelled();
            }
            return finish(job, tables, segments);
        } catch (IOException cause) {
            requireRoom();
            throw new SolverException(
                    "The solver nec ran " + program + ", which failed: " + cause.getMessage()
                            + ". Check that it is nec2c, and the radius and the segments.",
                    cause);
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException _) {
            // Java is ending, and the hook will find nothing left to do.
        }
    }

    /** nec2c does not notice a failed write, so a full disk looks like its fault. Only writing shows a quota too. */
    private synchronized void requireRoom() throws SolverException {
        if (closed) {
            throw new CancellationException();
        }
        try {
            Files.delete(Files.write(folder.resolve("room"), new byte[ROOM]));
        } catch (IOException cause) {
            throw noRoom(cause);
        }
    }

    private static SolverException noRoom(IOException cause) {
        return new SolverException(
                "The solver nec cannot write in the temporary folder " + System.getProperty("java.io.tmpdir") + " ("
                        + cause.getMessage() + "). Make room there, or set TMPDIR to another folder.",
                cause);
    }

    /** nec2c refuses paths of more than 75 characters, so it gets bare names. */
    private synchronized Job start(String deck) throws IOException {
        if (closed) {
            throw new CancellationException();
        }
        String name = String.valueOf(runs++);
        Path input = Files.writeString(folder.resolve(name + ".nec"), deck, StandardCharsets.US_ASCII);
        Path log = folder.resolve(name + ".log");
        Process process = new ProcessBuilder(program.getPath(), "-i" + name + ".nec", "-o" + name + ".out")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        running.removeIf(earlier -> !earlier.isAlive());
        running.add(process);
        process.getOutputStream().close();
        return new Job(process, folder.resolve(name + ".out"), log, input);
    }

    private static List<Currents> finish(Job job, int tables, int segments) throws IOException {
        int status = job.process().exitValue();
        if (status != 0 || !Files.exists(job.output())) {
            String last = (lastLine(job.log()) + " " + lastLine(job.output())).strip();
            throw new IOException("it ended with status " + status + (last.isEmpty() ? "" : " and \"" + last + "\""));
        }
        List<Currents> currents;
        try (BufferedReader output = Files.newBufferedReader(job.output(), StandardCharsets.ISO_8859_1)) {
            currents = Currents.read(output, segments);
        }
        if (currents.size() != tables) {
            throw new IOException("it printed " + currents.size() + " tables of currents in place of " + tables);
        }
        // A row that is cut short can still be read, with the wrong columns.
        if (!lastLine(job.output()).contains("TOTAL RUN TIME")) {
            throw new IOException("its output is cut short");
        }
        for (Path file : List.of(job.deck(), job.log(), job.output())) {
            Files.delete(file);
        }
        return currents;
    }

    private static String lastLine(Path file) throws IOException {
        if (!Files.exists(file)) {
            return "";
        }
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> !line.isBlank()).reduce("", (_, later) -> later.strip());
        }
    }

    private synchronized void cleanUp() {
        closed = true;
        for (Process process : running) {
            // The program may be a script that starts the real one.
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
        running.clear();
        Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .forEach(File::delete);
        folder.toFile().delete();
    }

    /** Relative entries of PATH are passed over: they would find a program that came with somebody's project. */
    private static File find(String program) throws SolverException {
        boolean absolute = new File(program).isAbsolute();
        Stream<File> places = absolute
                ? Stream.of(new File(program), new File(program, "nec2c"))
                : Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
                        .map(File::new)
                        .filter(File::isAbsolute)
                        .map(entry -> new File(entry, program));
        return places.flatMap(place -> Stream.of(place, new File(place.getPath() + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .orElseThrow(() -> new SolverException("The solver nec needs the program nec2c, and there is no \""
                        + program + (absolute ? "\" to run" : "\" on PATH") + ". Install it (on Debian or Ubuntu:"
                        + " sudo apt install nec2c), or give its path in the setting nec2c."));
    }
}
