package org.pulsearray.editor.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pulsearray.design.Frame;
import org.pulsearray.design.Placement;
import org.pulsearray.design.Placements;
import org.pulsearray.design.Shapes;
import org.pulsearray.design.Vectors;
import org.pulsearray.model.Design;
import org.pulsearray.model.ElementOverride;
import org.pulsearray.model.Entry;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.validation.Structure;

/** Gives elements new states: in their entries if the layout is a list, and otherwise by overrides. */
final class ElementWriter {
    private final Design design;
    private final Map<String, ElementOverride> overrides = new HashMap<>();
    private final Map<String, Frame> plainFrames = new HashMap<>();
    private final List<ElementOverride> added = new ArrayList<>();
    private final Set<String> spent = new HashSet<>();

    private ElementWriter(Design design) {
        this.design = design;
        design.getOverrides().forEach(override -> overrides.put(override.getSite(), override));
    }

    /** Gives each element, as it now is, the state with the same index. */
    static void write(Design design, List<Placement> elements, List<ElementState> states) {
        var writer = new ElementWriter(design);
        for (int i = 0; i < elements.size(); i++) {
            if (!states.get(i).equals(ElementState.of(elements.get(i)))) {
                writer.write(elements.get(i), states.get(i));
            }
        }
        writer.finish();
    }

    /** Moves the overrides of a list's elements into their entries, where renumbering cannot part them. */
    static void absorbOverrides(Design design, ListLayout list, List<Placement> elements) {
        var writer = new ElementWriter(design);
        for (Placement element : elements) {
            if (writer.overrides.containsKey(element.site().name())) {
                writer.writeEntry(list, element, ElementState.of(element));
            }
        }
        writer.finish();
    }

    static void removeOverrides(Design design, Set<String> sites) {
        remove(design.getOverrides(), override -> sites.contains(override.getSite()));
    }

    /** In linear time, which the lists of EMF do not manage themselves. */
    static <T> void remove(List<T> parts, Predicate<T> doomed) {
        List<T> kept = parts.stream().filter(doomed.negate()).toList();
        if (kept.size() < parts.size()) {
            parts.clear();
            parts.addAll(kept);
        }
    }

    /** The place in a list of one of its elements. */
    static int index(Placement element) {
        return Integer.parseInt(element.site().name()) - 1;
    }

    private void write(Placement element, ElementState state) {
        if (design.getLayout() instanceof ListLayout list) {
            writeEntry(list, element, state);
        } else {
            writeOverride(element, state);
        }
    }

    private void writeEntry(ListLayout list, Placement element, ElementState state) {
        Entry entry = list.getEntries().get(index(element));
        ElementOverride override = overrides.get(element.site().name());
        if (override != null) {
            entry.getComments().addAll(override.getComments());
            spent.add(override.getSite());
        }
        if (!state.position().equals(element.site().position())) {
            Adjustments.place(entry, Literals.ENTRY__POSITION, state.position().minus(Vectors.of(list.getOrigin())));
        }
        if (override != null || !state.frame().equals(element.frame())) {
            Adjustments.orient(design, entry, Shapes.frame(design.getElement()), state.frame());
        }
        Adjustments.drive(entry, state);
    }

    private void writeOverride(Placement element, ElementState state) {
        ElementOverride override = overrides.computeIfAbsent(element.site().name(), site -> {
            ElementOverride fresh = ModelFactory.eINSTANCE.createElementOverride();
            fresh.setSite(site);
            return fresh;
        });
        if (!state.position().equals(element.position())) {
            Adjustments.place(
                    override,
                    Literals.ELEMENT_OVERRIDE__OFFSET,
                    state.position().minus(element.site().position()));
            if (Triple.ZERO.equals(override.getOffset())) {
                override.setOffset(null);
            }
        }
        if (!state.frame().equals(element.frame())) {
            Adjustments.orient(design, override, plainFrame(element), state.frame());
        }
        Adjustments.drive(override, state);
        if (changesNothing(override)) {
            spent.add(override.getSite());
        } else if (override.eContainer() == null) {
            added.add(override);
        }
    }

    /** The frame that the element would have with no override; on a ring that faces outward, each has another. */
    private Frame plainFrame(Placement element) {
        if (element.site().outward().isEmpty()) {
            return Shapes.frame(design.getElement());
        }
        if (plainFrames.isEmpty()) {
            Design bare = Structure.newDesign();
            bare.setElement(EcoreUtil.copy(design.getElement()));
            bare.setLayout(EcoreUtil.copy(design.getLayout()));
            Placements.of(bare).forEach(plain -> plainFrames.put(plain.site().name(), plain.frame()));
        }
        return plainFrames.getOrDefault(element.site().name(), element.frame());
    }

    private static boolean changesNothing(ElementOverride override) {
        return override.getOffset() == null
                && override.getNormal() == null
                && !override.isSetRoll()
                && override.getWeight() == 1
                && override.getDelay() == 0
                && override.getPhase() == 0
                && override.getSubarray() == null
                && !override.isOff();
    }

    private void finish() {
        removeOverrides(design, spent);
        design.getOverrides().addAll(added);
    }
}
