package org.pulsearray.editor.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pulsearray.design.OwnFeed;
import org.pulsearray.design.Placement;
import org.pulsearray.design.Placements;
import org.pulsearray.design.Shapes;
import org.pulsearray.design.Vectors;
import org.pulsearray.model.Design;
import org.pulsearray.model.Dipole;
import org.pulsearray.model.ElementOverride;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.Entry;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.UniformTaper;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;
import org.pulsearray.solver.api.Vector3;

/**
 * Edits that change which elements there are. Each is one undo step. Those that add elements convert a parametric
 * layout to a list, so the caller must have the user's consent unless {@link #isList}. An edit that cannot be made
 * throws a {@link UnitException}, and the model stays as it was.
 */
public final class ListEdits {

    private ListEdits() {}

    public static boolean isList(Document document) {
        return document.design().getLayout() instanceof ListLayout;
    }

    /** What a conversion would do besides listing the elements, in sentences that each begin with a space. */
    public static String sideEffects(Document document) {
        Design design = document.design();
        Set<String> sites = ElementEdits.names(document.placements());
        long resting = design.getOverrides().stream()
                .filter(override -> !sites.contains(override.getSite()))
                .count();
        return (design.getTaper() instanceof UniformTaper ? "" : " The taper goes into the elements' own weights.")
                + (resting == 0 ? "" : " Overrides of sites that the layout no longer has are dropped.");
    }

    /**
     * Lists the elements one by one. Solvers see the same array as before, to a picometre.
     *
     * @return a sentence or two that say what was done
     */
    public static String convert(Document document) {
        if (isList(document)) {
            return "The layout is a list already.";
        }
        String done = "The layout is now a list of "
                + ElementEdits.count(document.placements().size()) + "." + sideEffects(document);
        document.edit("Convert to List", () -> list(document));
        return done;
    }

    /** Adds a plain element, and selects it. */
    public static void add(Document document, Vector3 position) {
        put(document, "Add Element", document.placements().size(), List.of(state -> state.withPosition(position)));
    }

    /** Adds copies of the selected elements, a step away, and selects them. */
    public static void duplicate(Document document, Vector3 step) {
        document.edit("Duplicate Elements", () -> {
            ListLayout list = list(document);
            List<Placement> elements = Placements.of(document.design());
            Set<String> sites = document.selection().sites();
            List<ElementState> copies = elements.stream()
                    .filter(element -> sites.contains(element.site().name()))
                    .map(element -> ElementState.of(element).movedBy(step))
                    .toList();
            append(document.design(), list, copies);
            select(document, elements.size(), copies.size());
        });
    }

    /**
     * Changes consecutive elements, and selects them. Changes that run past the last element are made to new, plain
     * ones; only then is a parametric layout converted.
     *
     * @param first the index of the first, at most the number of elements
     */
    public static void put(Document document, String label, int first, List<UnaryOperator<ElementState>> changes) {
        Design design = document.design();
        int count = document.placements().size();
        int known = Math.min(changes.size(), count - first);
        document.edit(label, () -> {
            ListLayout list = known < changes.size() ? list(document) : null;
            List<Placement> elements = Placements.of(design).subList(first, first + known);
            var states = new ArrayList<ElementState>();
            ElementState plain = plain(design);
            for (int i = 0; i < changes.size(); i++) {
                states.add(changes.get(i).apply(i < known ? ElementState.of(elements.get(i)) : plain));
            }
            ElementWriter.write(design, elements, states);
            if (list == null) {
                ElementEdits.select(document, elements);
            } else {
                append(design, list, states.subList(known, states.size()));
                select(document, first, changes.size());
            }
        });
    }

    /** An element at the origin with nothing of its own. */
    public static ElementState plain(Design design) {
        return new ElementState(Vector3.ZERO, Shapes.frame(design.getElement()), OwnFeed.PLAIN);
    }

    /**
     * Removes the selected elements from a list. A parametric layout keeps its sites, so there they are switched off.
     *
     * @return a sentence or two that say what was done
     */
    public static String delete(Document document) {
        List<Placement> doomed = ElementEdits.selected(document);
        if (!isList(document)) {
            ElementEdits.change(document, "Switch Off", state -> state.withOff(true));
            return "Switched off " + ElementEdits.count(doomed.size())
                    + ". To remove elements, convert the layout to a list.";
        }
        if (doomed.size() == document.placements().size()) {
            throw new UnitException("An array needs an element. Leave one out of the selection.");
        }
        document.edit("Delete Elements", () -> {
            List<Entry> entries = list(document).getEntries();
            Set<Entry> gone = doomed.stream()
                    .map(element -> entries.get(ElementWriter.index(element)))
                    .collect(Collectors.toSet());
            Optional<Entry> reference = reference(document).map(element -> entries.get(ElementWriter.index(element)));
            ElementWriter.remove(entries, gone::contains);
            reference
                    .map(entries::indexOf)
                    .ifPresent(index ->
                            document.design().setReferenceSite(index < 0 ? null : Integer.toString(index + 1)));
            ElementEdits.select(document, List.of());
        });
        return "Deleted " + ElementEdits.count(doomed.size()) + ".";
    }

    /** The element that the design names as its reference, if there is one. */
    private static Optional<Placement> reference(Document document) {
        String named = document.design().getReferenceSite();
        return named == null
                ? Optional.empty()
                : ElementEdits.at(document, Set.of(named.strip())).stream().findFirst();
    }

    /** With all that it has from its layout, and that a list would not give it. */
    private static ElementState listed(Design design, Placement element) {
        // A list is tapered by distance from its middle, so another layout's taper survives only in the weights.
        ElementState state = ElementState.tapered(element);
        boolean inRows = element.site().name().contains(",");
        state = inRows && !element.channel().subarray().isEmpty()
                ? state.withSubarray(element.channel().subarray())
                : state;
        boolean facesByLayout = design.getElement() instanceof Dipole || design.getElement() instanceof EmbeddedElement;
        return facesByLayout ? state.withOff(element.off()) : state;
    }

    /** Makes the layout a list whose elements have no overrides, so that they can be renumbered. */
    private static ListLayout list(Document document) {
        Design design = document.design();
        List<Placement> elements = document.placements();
        if (elements.isEmpty()) {
            throw new UnitException("The array has an error. Mend it first; the Problems list leads to it.");
        }
        if (design.getLayout() instanceof ListLayout list) {
            ElementWriter.absorbOverrides(design, list, elements);
            return list;
        }
        Map<String, ElementOverride> overrides = new HashMap<>();
        design.getOverrides().forEach(override -> overrides.put(override.getSite(), override));
        ListLayout list = ModelFactory.eINSTANCE.createListLayout();
        list.getComments().addAll(design.getLayout().getComments());
        var selected = new LinkedHashSet<String>();
        Optional<Integer> reference = reference(document).map(elements::indexOf);
        for (Placement element : elements) {
            Entry entry = Adjustments.entry(design, Vector3.ZERO, listed(design, element));
            if (overrides.get(element.site().name()) instanceof ElementOverride override) {
                entry.getComments().addAll(override.getComments());
            }
            list.getEntries().add(entry);
            if (document.selection().sites().contains(element.site().name())) {
                selected.add(Integer.toString(list.getEntries().size()));
            }
        }
        design.getOverrides().clear();
        design.setLayout(list);
        reference.ifPresent(index -> design.setReferenceSite(Integer.toString(index + 1)));
        if (!(design.getTaper() instanceof UniformTaper)) {
            design.setTaper(ModelFactory.eINSTANCE.createUniformTaper());
        }
        document.select(Selection.ofSites(design, selected));
        return list;
    }

    private static void append(Design design, ListLayout list, List<ElementState> states) {
        int first = list.getEntries().size();
        if (first + states.size() > Limits.ELEMENTS) {
            throw new UnitException("That would make " + ElementEdits.count(first + states.size())
                    + ", and the limit is " + Limits.grouped(Limits.ELEMENTS) + ". Add fewer.");
        }
        Vector3 origin = Vectors.of(list.getOrigin());
        list.getEntries()
                .addAll(states.stream()
                        .map(state -> Adjustments.entry(design, origin, state))
                        .toList());
        // An override that rested at one of these numbers was made for another element.
        ElementWriter.removeOverrides(design, sites(first, states.size()));
    }

    private static void select(Document document, int first, int count) {
        document.select(Selection.ofSites(document.design(), sites(first, count)));
    }

    private static Set<String> sites(int first, int count) {
        var sites = new LinkedHashSet<String>();
        for (int i = 1; i <= count; i++) {
            sites.add(Integer.toString(first + i));
        }
        return sites;
    }
}
