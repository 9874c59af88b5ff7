package org.pulsearray.editor.elements;

import java.util.List;
import java.util.Set;
import org.pulsearray.design.Vectors;
import org.pulsearray.model.Layout;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.session.Document;
import org.pulsearray.solver.api.Vector3;

/**
 * A move of the selected elements that listeners follow as it happens, and that becomes one undo step. Moving all of a
 * parametric layout moves its origin, and so makes no overrides.
 */
public final class Move {
    private final Document document;
    private final Set<String> sites;
    private final List<ElementState> start;
    private final Layout layout;
    private final Vector3 origin;
    private final boolean wholeLayout;
    private final Document.Gesture gesture;
    private Vector3 step = Vector3.ZERO;

    public Move(Document document) {
        this.document = document;
        sites = document.selection().sites();
        start = ElementEdits.at(document, sites).stream().map(ElementState::of).toList();
        layout = document.design().getLayout();
        origin = Vectors.of(layout.getOrigin());
        wholeLayout = !(layout instanceof ListLayout)
                && !start.isEmpty()
                && start.size() == document.placements().size();
        gesture = document.begin(start.size() == 1 ? "Move Element" : "Move Elements");
    }

    /** Puts the elements this far from where they began. */
    public void to(Vector3 next) {
        if (next.equals(step)) {
            return;
        }
        step = next;
        gesture.update(() -> {
            if (wholeLayout) {
                Adjustments.place(layout, Literals.LAYOUT__ORIGIN, origin.plus(next));
            } else {
                ElementWriter.write(
                        document.design(),
                        ElementEdits.at(document, sites),
                        start.stream().map(state -> state.movedBy(next)).toList());
            }
        });
    }

    /** Leaves no undo step if the elements are back where they began. */
    public void commit() {
        if (step.equals(Vector3.ZERO)) {
            gesture.cancel();
        } else {
            gesture.commit();
        }
    }

    public void cancel() {
        gesture.cancel();
    }
}
