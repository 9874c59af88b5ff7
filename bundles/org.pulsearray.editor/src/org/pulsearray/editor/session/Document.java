package org.pulsearray.editor.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.analysis.design.Placement;
import org.pulsearray.analysis.design.Placements;
import org.pulsearray.model.Design;
import org.pulsearray.model.Project;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Validator;

/** An open project with its command stack and its selection. Every change of the model goes through here. */
public final class Document {
    /** What listeners are told. */
    public enum Event {
        /** The model changed, and the selection may have changed with it. */
        MODEL,
        /** Only the selection changed, perhaps to another design. */
        SELECTION,
        /** Another document, or none, became the active one. Only {@link Session} sends this. */
        ACTIVATION
    }

    private final Project project;
    private final BasicCommandStack stack = new BasicCommandStack();
    private final List<Consumer<Event>> listeners = new CopyOnWriteArrayList<>();
    private Selection selection;
    private @Nullable Gesture gesture;
    private @Nullable List<Placement> placements;
    private @Nullable Path file;

    public Document(Project project) {
        this.project = project;
        this.selection = Selection.of(project.getDesigns().getFirst());
    }

    public Project project() {
        return project;
    }

    /** Where the project is saved, once it has been. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public void setFile(Path saved) {
        file = saved.toAbsolutePath().normalize();
    }

    /** The file's name, with its extension. */
    public String name() {
        return file().map(path -> path.getFileName().toString()).orElse("Untitled");
    }

    /** For labels and the save point. Undo and redo through this document, which restores the selection. */
    public BasicCommandStack stack() {
        return stack;
    }

    public Selection selection() {
        return selection;
    }

    /** The design being shown. */
    public Design design() {
        return selection.design();
    }

    /** A copy of the design being shown, for another thread to read. */
    public Design snapshot() {
        return EcoreUtil.copy(design());
    }

    /** The elements of the design being shown; none while its geometry has an error. */
    public List<Placement> placements() {
        List<Placement> known = placements;
        if (known == null) {
            known = hasValidGeometry(design()) ? Placements.of(design()) : List.of();
            placements = known;
        }
        return known;
    }

    public void select(Selection next) {
        if (!next.equals(selection)) {
            if (next.design() != design()) {
                placements = null;
            }
            selection = next;
            tell(Event.SELECTION);
        }
    }

    /** Makes a change as one undo step. If it throws, the model is put back. It may call {@link #select}. */
    public void edit(String label, Runnable change) {
        Gesture once = begin(label);
        once.update(change);
        once.commit();
    }

    /** Starts a change in many updates, such as a drag. One that is still open is committed first. */
    public Gesture begin(String label) {
        endGesture();
        var started = new Gesture(label);
        gesture = started;
        return started;
    }

    public void undo() {
        endGesture();
        if (stack.getUndoCommand() instanceof Edit edit) {
            stack.undo();
            selection = edit.before();
            changed();
        }
    }

    public void redo() {
        endGesture();
        if (stack.getRedoCommand() instanceof Edit edit) {
            stack.redo();
            selection = edit.after();
            changed();
        }
    }

    public void addListener(Consumer<Event> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Event> listener) {
        listeners.remove(listener);
    }

    private void endGesture() {
        Optional.ofNullable(gesture).ifPresent(Gesture::commit);
    }

    private void changed() {
        placements = null;
        if (design().eContainer() != project) {
            selection = Selection.of(project.getDesigns().getFirst());
        } else if (!EcoreUtil.isAncestor(design(), selection.part())) {
            selection = Selection.of(design());
        }
        tell(Event.MODEL);
    }

    private void tell(Event event) {
        listeners.forEach(listener -> listener.accept(event));
    }

    private static boolean hasValidGeometry(Design design) {
        var parts = new ArrayList<EObject>(design.getOverrides());
        parts.addAll(List.of(design.getElement(), design.getLayout(), design.getTaper()));
        if (design.getSteering() != null) {
            parts.add(design.getSteering());
        }
        return parts.stream().flatMap(part -> Validator.check(part).stream()).noneMatch(Finding::isError);
    }

    /** A change that listeners follow as it happens, and that becomes one undo step. */
    public final class Gesture {
        private final String label;
        private final Selection before = selection;
        private final ChangeRecorder recorder = new ChangeRecorder(project);

        private Gesture(String label) {
            this.label = label;
        }

        /** Does nothing once the gesture has ended. */
        public void update(Runnable change) {
            if (gesture != this) {
                return;
            }
            try {
                change.run();
            } catch (RuntimeException failure) {
                cancel();
                throw failure;
            }
            changed();
        }

        /** Leaves no undo step if nothing has changed. */
        public void commit() {
            if (gesture == this) {
                ChangeDescription change = end();
                if (!change.getObjectChanges().isEmpty()) {
                    stack.execute(new Edit(label, change, before, selection));
                }
            }
        }

        /** Puts the model back as it was. */
        public void cancel() {
            if (gesture == this) {
                end().apply();
                selection = before;
                changed();
            }
        }

        private ChangeDescription end() {
            gesture = null;
            ChangeDescription change = recorder.endRecording();
            recorder.dispose();
            return change;
        }
    }
}
