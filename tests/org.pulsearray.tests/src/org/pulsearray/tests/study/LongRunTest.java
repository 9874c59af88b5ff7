package org.pulsearray.tests.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.model.Design;
import org.pulsearray.model.Project;
import org.pulsearray.model.SweepStudy;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.study.Shard;
import org.pulsearray.study.StudyJournal;
import org.pulsearray.study.StudyPlan;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;
import org.pulsearray.tests.Product;
import org.pulsearray.tests.RogueJar;

/** Resuming, shards and merging. */
class LongRunTest {
    private static final Path PROJECT = Checkout.example("study-tolerance");
    private static final String SWEEP = "sweep --vary steering.theta=150:190:5 --metrics steered_directivity_dB";
    private static final String TRIALS = "tolerance --trials 5 --metrics steered_directivity_dB";

    @TempDir
    Path folder;

    @Test
    void aKilledRunGoesOnToTheSameFiles() throws Exception {
        String study = "tolerance --trials 80 --metrics steered_fidelity --threads 1";
        interrupt(study, "tolerance.csv", Process::destroyForcibly);
        assertFalse(Files.exists(folder.resolve("killed/tolerance.json")), "It ended before the kill");

        assertTrue(run(study, "killed").assertSuccess().out().contains("Resuming after"));
        run(study.replace("--threads 1", "--threads 2"), "whole").assertSuccess();
        assertSameFiles("whole", "killed");
    }

    @Test
    void aSearchThatIsToldToEndWritesItsBestSoFar() throws Exception {
        interrupt("optimise --evaluations 1000000", "optimise.csv", Process::destroy);

        assertFalse(StudyOutputs.json(folder.resolve("killed/optimise.json"))
                .get("finished")
                .getAsBoolean());
        Cli.run("validate", folder.resolve("killed/optimised.parray")).assertSuccess();
    }

    @Test
    void onlyTheRowThatWasTornIsSolvedAgain() throws Exception {
        var study = (SweepStudy) ProjectFile.load(Checkout.example("study-sweep"))
                .project()
                .getDesigns()
                .getFirst()
                .getStudies()
                .getFirst();
        study.setMetrics("steered_fidelity");
        StudyPlan plan = StudyPlan.of(study);
        Path file = folder.resolve("sweep.rows");
        assertEquals(13, solveRest(plan, file).size());
        byte[] whole = Files.readAllBytes(file);

        Files.write(file, Arrays.copyOf(whole, whole.length - 9));
        assertEquals(1, solveRest(plan, file).size());
        whole[whole.length - 20] ^= 1;
        Files.write(file, whole);
        assertEquals(1, solveRest(plan, file).size());
        assertEquals(List.of(), solveRest(plan, file));
        try (StudyJournal _ = StudyJournal.open(file, plan, Shard.WHOLE)) {
            assertThrows(InputException.class, () -> StudyJournal.open(file, plan, Shard.WHOLE));
        }
    }

    @Test
    void aChangedProjectIsNeverResumed() throws Exception {
        Path changed = folder.resolve("changed.parray");
        Files.writeString(changed, Files.readString(PROJECT).replace("count=\"8\"", "count=\"4\""));
        run(SWEEP, "out").assertSuccess();
        var before = StudyOutputs.files(folder.resolve("out"));

        Outcome outcome = Cli.run(words(SWEEP, changed, "out")).assertSuccess();
        Cli.run(words(SWEEP, changed, "fresh")).assertSuccess();

        assertTrue(outcome.err().contains("Starting afresh"), outcome.err());
        assertNotEquals(before, StudyOutputs.files(folder.resolve("out")));
        assertSameFiles("fresh", "out");
        assertTrue(Cli.run(words(SWEEP + " --set accuracy=draft", changed, "out"))
                .err()
                .contains("Starting afresh"));
    }

    @Test
    void wordsAndViewsHaveNoBearingOnAJournal() throws Exception {
        Project project = ProjectFile.load(PROJECT).project();
        Design design = project.getDesigns().getFirst();
        design.setName("Renamed");
        design.setNotes("Other notes");
        design.getLayout().getComments().add("a comment");
        design.getObservation().setStep(0.1);
        Path reworded = folder.resolve("reworded.parray");
        ProjectFile.save(project, reworded);
        run(SWEEP + " --shard 1/2", "out").assertSuccess();
        run(SWEEP + " --shard 2/2", "out").assertSuccess();

        Outcome again = Cli.run(words(SWEEP + " --shard 1/2", reworded, "out")).assertSuccess();

        assertTrue(again.out().contains("Resuming after 2 rows"), again.out() + again.err());
        Cli.run("merge", folder.resolve("out")).assertSuccess();
        Cli.run(words(SWEEP, reworded, "fresh")).assertSuccess();
        assertSameFiles("fresh", "out");
    }

    @Test
    void anOldJournalIsSetAsideAndTakenUpAgain() throws Exception {
        String shard = SWEEP + " --shard 1/1";
        run(shard, "out").assertSuccess();
        byte[] rows = Files.readAllBytes(folder.resolve("out/sweep-shard-1-of-1.rows"));

        Outcome other = run(shard.replace("150", "140"), "out").assertSuccess();
        Path aside = folder.resolve("out/sweep-shard-1-of-1.old-1.rows");
        assertTrue(other.err().contains("set aside as " + aside), other.err());
        assertArrayEquals(rows, Files.readAllBytes(aside));

        assertTrue(run(shard, "out").assertSuccess().out().contains("Resuming after 4 rows"));
        Cli.run("merge", folder.resolve("out")).assertSuccess();
    }

    @Test
    void aNewBuildOfASolverGoesOnUnlessItsCodeDiffers() throws Exception {
        Path jar = folder.resolve("home/plugins/rogue.jar");
        Object[] command =
                words("sweep --vary steering.theta=80:90:2 --metrics steered_fidelity --solver own", PROJECT, "out");
        new RogueJar("com.example.own", "own").write(jar);
        Product.run(folder, command);

        new RogueJar("com.example.own", "own").replacing("1.0.0", "1.0.0.later").write(jar);
        String same = Product.run(folder, command).err();
        assertFalse(same.contains("set aside"), same);

        try (var content = FileSystems.newFileSystem(jar)) {
            Files.writeString(content.getPath("More.class"), "code");
        }
        String other = Product.run(folder, command).err();
        assertTrue(other.contains("set aside"), other);
    }

    @Test
    void shardsOfGnuParallelMergeToTheUnshardedResult() throws Exception {
        ProcessBuilder jobs = Product.command(folder, words(TRIALS + " --shard {}/2", PROJECT, "shards"));
        jobs.command().addAll(0, List.of("parallel", "--will-cite", "--quote", "--jobs", "2"));
        jobs.command().addAll(List.of(":::", "1", "2"));
        jobs.environment().put("PARALLEL_HOME", folder.toString());
        Product.finish(jobs).assertSuccess();

        Cli.run("merge", folder.resolve("shards")).assertSuccess();
        run(TRIALS, "whole").assertSuccess();
        assertSameFiles("whole", "shards");
    }

    @Test
    void aMergeNamesWhatIsMissingOrForeign() throws Exception {
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        run(SWEEP + " --shard 1/2", "first").assertSuccess();
        Cli.run("merge", first).assertRefused("2 of the 5 rows", "--shard 2/2");
        run(SWEEP.replace("150", "140") + " --shard 2/2", "second").assertSuccess();
        Cli.run("merge", first, second).assertRefused("different projects");
        Cli.run("merge", folder).assertRefused("no shards");

        run(SWEEP + " --shard 2/2", "second").assertSuccess();
        Cli.run("merge", second, first, "--out", folder.resolve("merged")).assertSuccess();
        run(SWEEP, "whole").assertSuccess();
        assertSameFiles("whole", "merged");
    }

    /** Sends a signal to a run once its table has some rows. */
    private void interrupt(String command, String name, Consumer<Process> signal) throws Exception {
        Path table = folder.resolve("killed").resolve(name);
        Process process =
                Product.command(folder, words(command, PROJECT, "killed")).start();
        try {
            while (process.isAlive()
                    && (!Files.exists(table) || Files.readString(table).lines().count() < 4)) {
                Thread.sleep(5);
            }
            signal.accept(process);
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
    }

    private static List<Integer> solveRest(StudyPlan plan, Path file) throws Exception {
        var solved = new ArrayList<Integer>();
        try (StudyJournal journal = StudyJournal.open(file, plan, Shard.WHOLE)) {
            journal.onRow(row -> solved.add(row.number()));
            plan.run(journal, Monitor.NONE);
        }
        return solved;
    }

    private void assertSameFiles(String expected, String actual) throws Exception {
        assertEquals(StudyOutputs.files(folder.resolve(expected)), StudyOutputs.files(folder.resolve(actual)));
    }

    private Outcome run(String command, String out) {
        return Cli.run(words(command, PROJECT, out));
    }

    private Object[] words(String command, Path project, String out) {
        var words = new ArrayList<Object>(List.of(command.split(" ")));
        words.addAll(List.of(project, "--out", folder.resolve(out)));
        return words.toArray();
    }
}
