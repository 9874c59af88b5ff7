package org.pulsearray.editor.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.elements.Arrangements;
import org.pulsearray.editor.elements.BeamformerEdits;
import org.pulsearray.editor.elements.Bounds;
import org.pulsearray.editor.elements.Coordinate;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.editor.elements.ElementField;
import org.pulsearray.editor.elements.ElementState;
import org.pulsearray.editor.elements.ElementText;
import org.pulsearray.editor.elements.ListEdits;
import org.pulsearray.editor.elements.Move;
import org.pulsearray.editor.elements.Rounding;
import org.pulsearray.session.Document;
import org.pulsearray.solver.api.Vector3;

/** What tool bar, menu and keys do to the elements: each command asks what it must, and says what came of it. */
final class ElementCommands {
    private final ArrayCanvas canvas;
    private final Document document;

    ElementCommands(ArrayCanvas canvas) {
        this.canvas = canvas;
        document = canvas.document();
    }

    /** Adds an element under the pointer; if that is elsewhere, one that continues the array. */
    void add() {
        run(1, document.placements().size(), () -> {
            Vector3 place = canvas.pointer().target().orElseGet(this::nextPlace);
            if (mayAdd("add an element")) {
                ListEdits.add(document, place.plus(stepClear(List.of(place))));
            }
            return "";
        });
    }

    void duplicate() {
        onSelection(1, () -> {
            if (mayAdd("duplicate elements")) {
                ListEdits.duplicate(
                        document,
                        stepClear(ElementEdits.selected(document).stream()
                                .map(Placement::position)
                                .toList()));
            }
            return "";
        });
    }

    void delete() {
        onSelection(1, () -> ListEdits.delete(document));
    }

    void toggle() {
        edit(1, () -> ElementEdits.toggle(document));
    }

    void reset() {
        edit(1, () -> ElementEdits.reset(document));
    }

    void group() {
        onSelection(1, () -> BeamformerEdits.group(document));
    }

    void ungroup() {
        edit(1, () -> BeamformerEdits.ungroup(document));
    }

    void chooseReference() {
        onSelection(1, () -> BeamformerEdits.chooseReference(document));
    }

    void convert() {
        run(1, document.placements().size(), () -> ListEdits.convert(document));
    }

    void selectAll() {
        ElementEdits.select(document, document.placements());
    }

    void invertSelection() {
        Set<String> sites = document.selection().sites();
        ElementEdits.select(
                document,
                document.placements().stream()
                        .filter(each -> !sites.contains(each.site().name()))
                        .toList());
    }

    void nudge(Vector3 step) {
        edit(1, () -> {
            var move = new Move(document);
            move.to(step);
            move.commit();
        });
    }

    void askRotation() {
        edit(
                1,
                () -> new RotateDialog(canvas.getShell(), canvas.viewport().plane().normal)
                        .ask()
                        .ifPresent(this::rotate));
    }

    /** Turns the selection about its centre, anticlockwise as the plane of the grid is seen. */
    void rotate(double radians) {
        Coordinate axis = canvas.viewport().plane().normal;
        double signed = radians * Math.signum(axis.of(canvas.camera().toward()));
        edit(1, () -> rotate(states -> Arrangements.rotated(states, axis.unit(), signed, Arrangements.Pivot.CENTRE)));
    }

    void align(Coordinate axis, double fraction) {
        edit(
                2,
                () -> ElementEdits.arrange(
                        document, "Align Elements", states -> Arrangements.aligned(states, axis, fraction)));
    }

    void distribute(Coordinate axis) {
        edit(
                3,
                () -> ElementEdits.arrange(
                        document, "Distribute Elements", states -> Arrangements.distributed(states, axis)));
    }

    /** @param asCells whether to copy what the table shows, and not the elements as they would stand in a list */
    void copy(boolean asCells) {
        onSelection(1, () -> {
            List<Placement> selected = ElementEdits.selected(document);
            boolean own = asCells || ListEdits.isList(document);
            clipboard()
                    .write(selected.stream()
                            .map(own ? ElementState::of : ElementState::tapered)
                            .toList());
            return "Copied " + ElementEdits.count(selected.size()) + ". They paste here, or into a spreadsheet.";
        });
    }

    /** Adds the clipboard's elements where it says, or beside that if elements stand there. */
    void pasteAsNew() {
        run(1, document.placements().size(), () -> {
            ElementText.Pasted pasted = clipboard().read(Optional.empty());
            ElementState plain = ListEdits.plain(document.design());
            Vector3 step = stepClear(pasted.rows().stream()
                    .map(row -> row.apply(plain).position())
                    .toList());
            List<UnaryOperator<ElementState>> moved = pasted.rows().stream()
                    .<UnaryOperator<ElementState>>map(
                            row -> state -> row.apply(state).movedBy(step))
                    .toList();
            String aside = step.equals(Vector3.ZERO)
                    ? ""
                    : " They stand " + Readouts.length(step.length()) + " aside, for others stood in their place.";
            return put(document.placements().size(), moved, pasted.notes(), aside);
        });
    }

    /** Fills cells from the first selected row down, as a spreadsheet does. A lone row fills all selected rows. */
    void pasteIntoCells(ElementField column) {
        run(1, document.placements().size(), () -> {
            ElementText.Pasted pasted = clipboard().read(Optional.of(column));
            List<Placement> selected = ElementEdits.selected(document);
            if (pasted.rows().size() == 1 && !pasted.headed() && selected.size() > 1) {
                ElementEdits.change(document, "Paste", pasted.rows().getFirst());
                return "Pasted into " + ElementEdits.count(selected.size()) + ".";
            }
            return put(
                    selected.isEmpty() ? 0 : document.placements().indexOf(selected.getFirst()),
                    pasted.rows(),
                    pasted.notes(),
                    "");
        });
    }

    private ElementClipboard clipboard() {
        return new ElementClipboard(canvas.getShell());
    }

    private String put(int first, List<UnaryOperator<ElementState>> rows, List<String> notes, String remark) {
        int added = Math.max(0, first + rows.size() - document.placements().size());
        if (added > 0 && !mayAdd("paste " + ElementEdits.count(added) + " more")) {
            return "";
        }
        ListEdits.put(document, "Paste", first, rows);
        String news = added == 0 || added == rows.size() ? "" : ", " + added + " of them new";
        return "Pasted " + ElementEdits.count(rows.size()) + news + "." + remark + " " + String.join(" ", notes);
    }

    private void rotate(UnaryOperator<List<ElementState>> turn) {
        ElementEdits.arrange(document, "Rotate Elements", turn);
    }

    /** A parametric layout has no place for another element, and is never converted unasked. */
    private boolean mayAdd(String wish) {
        return ListEdits.isList(document)
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                canvas.getShell(),
                                "Convert to List",
                                "To " + wish
                                        + ", the layout must become a list. Every element stays as it is, but count and"
                                        + " spacing can then no longer be changed in the layout's form."
                                        + ListEdits.sideEffects(document) + "\n\nUndo brings the layout back.",
                                SWT.NONE,
                                "&Convert",
                                IDialogConstants.CANCEL_LABEL)
                        == 0;
    }

    private Vector3 nextPlace() {
        List<Placement> elements = document.placements();
        Vector3 last = elements.getLast().position();
        return elements.size() == 1
                ? last
                : last.times(2).minus(elements.get(elements.size() - 2).position());
    }

    /** A step, in strides a little wider than these places, after which none of them has an element. */
    private Vector3 stepClear(List<Vector3> places) {
        Set<Vector3> taken = document.placements().stream()
                .map(each -> Rounding.of(each.position()))
                .collect(Collectors.toSet());
        Coordinate across = canvas.viewport().plane().across;
        double width = across.of(Bounds.around(places, place -> place).size());
        Vector3 stride = across.unit().times(canvas.roundToGrid(width) + 2 * canvas.snapStep());
        for (int strides = 0; ; strides++) {
            Vector3 step = stride.times(strides);
            if (places.stream().noneMatch(place -> taken.contains(Rounding.of(place.plus(step))))) {
                return step;
            }
        }
    }

    private void edit(int least, Runnable edit) {
        onSelection(least, () -> {
            edit.run();
            return "";
        });
    }

    private void onSelection(int least, Supplier<String> command) {
        run(least, ElementEdits.selected(document).size(), command);
    }

    /** @param command returns what to tell the user, or "" */
    private void run(int least, int available, Supplier<String> command) {
        canvas.pointer().end(true);
        CanvasStatusLine status = canvas.status();
        if (document.placements().isEmpty()) {
            status.notice("The array has an error. Double-click it under Problems, and mend it first.", true);
        } else if (available < least) {
            status.notice("Select " + (least == 1 ? "an element" : least + " elements or more") + " first.", false);
        } else {
            status.attempt(() -> {
                String outcome = command.get();
                if (!outcome.isEmpty()) {
                    status.notice(outcome.strip(), false);
                }
            });
        }
    }
}
