package org.pulsearray.viewer.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.Study;
import org.pulsearray.model.io.InputException;
import org.pulsearray.session.Document;
import org.pulsearray.session.jobs.Background;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.study.Shard;
import org.pulsearray.study.StudyJournal;
import org.pulsearray.study.StudyPlan;
import org.pulsearray.study.StudyResult;

/**
 * One run of a study, as a job of its own, which the view asks for its state. The journal of an unfinished run stays
 * in the user's folder, so that the same study goes on from there after a stop or a crash.
 */
final class StudyRun implements Monitor {
    private static final String NAME = "The study";
    private static final long LEAST_PAUSE_NANOS = 400_000_000;

    /** A partial result is worked out in at most one part in so many of the time. */
    private static final int PAUSE_FACTOR = 20;

    private final Document document;
    private final Study snapshot;
    private final AtomicLong nextResult = new AtomicLong(System.nanoTime());
    private volatile Runnable publish = () -> {};
    private volatile @Nullable StudyResult result;
    private volatile Optional<Path> journalFile = Optional.empty();
    private volatile String notice = "";
    private volatile String error = "";
    private volatile double fraction;
    private volatile boolean stopped;
    private volatile boolean running = true;
    private String afterword = "";

    /** Starts the run. Call it on the UI thread. */
    StudyRun(Document document, Study study, Optional<StudyRun> previous) {
        Optional<Path> earlier = previous.flatMap(run -> run.journalFile);
        var journals = new KeptJournals(document.file(), study);
        this.document = document;
        snapshot = StudyPlan.isolate(study);
        Study own = StudyPlan.isolate(study);
        Background.executor(NAME).execute(() -> work(own, journals, earlier));
    }

    Document document() {
        return document;
    }

    boolean isRunning() {
        return running;
    }

    double fraction() {
        return fraction;
    }

    /** The latest; it is another object each time that it changes. */
    Optional<StudyResult> result() {
        return Optional.ofNullable(result);
    }

    /** Empty unless the rows of an earlier run were set aside. */
    String notice() {
        return notice;
    }

    /** Empty unless the run failed. */
    String error() {
        return error;
    }

    /** What was found out after the run, with a space after it; or nothing. */
    String afterword() {
        return afterword;
    }

    void setAfterword(String sentences) {
        afterword = sentences.isEmpty() ? "" : sentences + " ";
    }

    void stop() {
        stopped = true;
    }

    /** Whether the study, or anything but another study in its design, has changed since the run began. */
    boolean isStale(Study study) {
        return !EcoreUtil.equals(inputs(study), inputs(snapshot));
    }

    @Override
    public boolean isCancelled() {
        return stopped;
    }

    @Override
    public void progress(double done) {
        fraction = done;
        long due = nextResult.get();
        long start = System.nanoTime();
        if (start - due >= 0 && nextResult.compareAndSet(due, start + Long.MAX_VALUE / 2)) {
            publish.run();
            long end = System.nanoTime();
            nextResult.set(end + Math.max(LEAST_PAUSE_NANOS, PAUSE_FACTOR * (end - start)));
        }
    }

    private void work(Study study, KeptJournals journals, Optional<Path> previous) {
        try {
            StudyPlan plan = StudyPlan.of(study);
            Path file = journals.of(plan);
            Optional<Path> earlier = previous.or(journals::latest);
            journalFile = Optional.of(file);
            try (StudyJournal journal = StudyJournal.open(file, plan, Shard.WHOLE)) {
                notice = journal.setAsideNotice()
                        .or(() -> earlier.filter(old -> !old.equals(file) && Files.exists(old))
                                .map(_ -> "The design or study has changed, so the stopped run's rows are set aside."
                                        + " Change it back to go on with them."))
                        .orElse("");
                journals.setLatest(file);
                run(plan, journal);
            }
            if (!stopped) {
                Files.deleteIfExists(file);
            }
            journals.forgetOld();
        } catch (InputException | SolverException | IOException | RuntimeException | Error failure) {
            error = Background.explain(NAME, failure);
        } finally {
            running = false;
        }
    }

    private void run(StudyPlan plan, StudyJournal journal) throws SolverException, InputException {
        publish = () -> result = plan.result(journal);
        try {
            plan.run(journal, this);
        } catch (CancellationException cancelled) {
            stopped = true;
        } finally {
            publish.run();
        }
    }

    private static List<EObject> inputs(Study study) {
        var parts = new ArrayList<>(study.eContainer().eContents());
        parts.removeIf(part -> part instanceof Study && part != study);
        return parts;
    }
}
