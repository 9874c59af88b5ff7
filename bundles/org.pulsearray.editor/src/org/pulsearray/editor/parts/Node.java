package org.pulsearray.editor.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pulsearray.editor.forms.Summaries;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.Study;
import org.pulsearray.model.text.Labels;
import org.pulsearray.session.Selection;

/** A line of the project tree. */
sealed interface Node {
    static Node of(Selection selection) {
        return selection
                .child()
                .filter(Study.class::isInstance)
                .<Node>map(study -> new OfStudy((Study) study))
                .or(() -> selection.place().map(place -> new OfPlace(selection.design(), place)))
                .orElse(new OfDesign(selection.design()));
    }

    Selection selection();

    String label();

    String icon();

    /** Whether the part is this node's, or lies below it. */
    boolean holds(EObject part);

    default String summary() {
        return "";
    }

    default List<? extends Node> children() {
        return List.of();
    }

    Optional<Node> parent();

    record OfDesign(Design design) implements Node {
        @Override
        public Selection selection() {
            return Selection.of(design);
        }

        @Override
        public String label() {
            return design.getName();
        }

        @Override
        public String icon() {
            return "design";
        }

        @Override
        public boolean holds(EObject part) {
            return EcoreUtil.isAncestor(design, part);
        }

        @Override
        public List<OfPlace> children() {
            return Literals.DESIGN.getEAllContainments().stream()
                    .map(place -> new OfPlace(design, place))
                    .toList();
        }

        @Override
        public Optional<Node> parent() {
            return Optional.empty();
        }
    }

    record OfPlace(Design design, EReference place) implements Node {
        @Override
        public Selection selection() {
            return Selection.of(design, place);
        }

        @Override
        public String label() {
            return Labels.of(place);
        }

        @Override
        public String icon() {
            return place.getName();
        }

        @Override
        public boolean holds(EObject part) {
            return EcoreUtil.isAncestor(design, part)
                    && Selection.of(part).place().equals(Optional.of(place));
        }

        @Override
        public String summary() {
            return Summaries.of(design, place);
        }

        @Override
        public List<OfStudy> children() {
            return place == Literals.DESIGN__STUDIES
                    ? design.getStudies().stream().map(OfStudy::new).toList()
                    : List.of();
        }

        @Override
        public Optional<Node> parent() {
            return Optional.of(new OfDesign(design));
        }
    }

    record OfStudy(Study study) implements Node {
        @Override
        public Selection selection() {
            return Selection.of(study);
        }

        @Override
        public String label() {
            return study.getName();
        }

        @Override
        public String icon() {
            return "studies";
        }

        @Override
        public boolean holds(EObject part) {
            return EcoreUtil.isAncestor(study, part);
        }

        @Override
        public Optional<Node> parent() {
            return Optional.ofNullable((Design) study.eContainer())
                    .map(design -> new OfPlace(design, Literals.DESIGN__STUDIES));
        }
    }
}
