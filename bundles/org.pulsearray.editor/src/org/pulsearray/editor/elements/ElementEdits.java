package org.pulsearray.editor.elements;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pulsearray.design.Placement;
import org.pulsearray.model.Design;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;

/**
 * Edits of the selected elements that leave the layout as parametric as it was. Each is one undo step. A value that is
 * out of range throws a {@link UnitException}, and the model stays as it was.
 */
public final class ElementEdits {
    private ElementEdits() {}

    /** In the order of the layout. */
    public static List<Placement> selected(Document document) {
        return at(document, document.selection().sites());
    }

    static List<Placement> at(Document document, Set<String> sites) {
        return document.placements().stream()
                .filter(element -> sites.contains(element.site().name()))
                .toList();
    }

    public static void select(Document document, Collection<Placement> elements) {
        document.select(Selection.ofSites(document.design(), names(elements)));
    }

    /** Changes each selected element on its own. */
    public static void change(Document document, String label, UnaryOperator<ElementState> change) {
        change(document, label, selected(document), change);
    }

    /** Changes each of some elements, selected or not. */
    public static void change(
            Document document, String label, List<Placement> elements, UnaryOperator<ElementState> change) {
        write(
                document,
                label,
                elements,
                elements.stream().map(ElementState::of).map(change).toList());
    }

    /** Changes the selected elements together; see {@link Arrangements}. */
    public static void arrange(Document document, String label, UnaryOperator<List<ElementState>> change) {
        List<Placement> elements = selected(document);
        write(
                document,
                label,
                elements,
                change.apply(elements.stream().map(ElementState::of).toList()));
    }

    private static void write(Document document, String label, List<Placement> elements, List<ElementState> states) {
        document.edit(label, () -> ElementWriter.write(document.design(), elements, states));
    }

    /** Switches the selected elements off, or on if all are off. */
    public static void toggle(Document document) {
        boolean off =
                !selected(document).stream().allMatch(element -> element.own().off());
        change(document, off ? "Switch Off" : "Switch On", state -> state.withOff(off));
    }

    /** Removes the overrides of the selected elements. Those of a list keep their positions, and lose all else. */
    public static void reset(Document document) {
        Design design = document.design();
        if (design.getLayout() instanceof ListLayout) {
            ElementState plain = ListEdits.plain(design);
            change(document, "Reset Elements", state -> plain.withPosition(state.position()));
        } else {
            Set<String> sites = names(selected(document));
            document.edit("Reset Elements", () -> ElementWriter.removeOverrides(design, sites));
        }
    }

    /** Such as "1 element" or "1,024 elements". */
    public static String count(int elements) {
        return Limits.grouped(elements) + (elements == 1 ? " element" : " elements");
    }

    static Set<String> names(Collection<Placement> elements) {
        return elements.stream()
                .map(element -> element.site().name())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
