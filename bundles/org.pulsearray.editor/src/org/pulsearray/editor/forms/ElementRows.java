package org.pulsearray.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.pulsearray.design.Placement;
import org.pulsearray.design.PulseLengths;
import org.pulsearray.design.Vectors;
import org.pulsearray.editor.elements.Coordinate;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.editor.elements.ElementField;
import org.pulsearray.editor.elements.ElementState;
import org.pulsearray.editor.elements.Rounding;
import org.pulsearray.model.Dipole;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.text.Labels;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.Triple;
import org.pulsearray.session.Document;

/** The rows of the selected elements. What is typed applies to all of them. */
final class ElementRows {
    private final Document document;
    private final List<Placement> elements;
    private final List<FormRow> rows = new ArrayList<>();

    private ElementRows(Document document) {
        this.document = document;
        this.elements = document.selection().sites().isEmpty() ? List.of() : ElementEdits.selected(document);
    }

    /** None, if no element is selected. */
    static List<FormRow> of(Document document) {
        var form = new ElementRows(document);
        if (!form.elements.isEmpty()) {
            form.heading();
            form.place();
            form.drive();
        }
        return form.rows;
    }

    private void heading() {
        rows.add(new FormRow.Heading(
                key("heading"),
                elements.size() == 1
                        ? "Element " + elements.getFirst().site().name()
                        : ElementEdits.count(elements.size()),
                List.of(new FormRow.Action("Reset", () -> ElementEdits.reset(document)))));
    }

    private void place() {
        for (Coordinate axis : Coordinate.values()) {
            String label = "Position " + axis.symbol();
            rows.add(new FormRow.Entry(
                    key(label),
                    new FormRow.Caption(label, "", ""),
                    common(
                            element -> axis.of(Rounding.of(element.position())),
                            value -> Quantity.LENGTH.display((Double) value, ValueText.DIGITS)),
                    "various",
                    Typing.MEASURED,
                    text -> {
                        double value =
                                PulseLengths.parse(text, document.design().getExcitation());
                        ElementEdits.change(
                                document,
                                "Set " + label,
                                state -> state.withPosition(axis.with(state.position(), value)));
                    }));
        }
        boolean dipole = document.design().getElement() instanceof Dipole;
        entry(
                dipole ? Literals.DIPOLE__AXIS : Literals.FRAMED_ELEMENT__NORMAL,
                "",
                element -> Vectors.triple(Rounding.of(element.frame().normal())),
                (state, value) -> state.withNormal(Vectors.of((Triple) value)));
        if (!dipole) {
            entry(
                    Literals.FRAMED_ELEMENT__ROLL,
                    Labels.hint(Literals.FRAMED_ELEMENT__ROLL),
                    element -> Rounding.roll(element.frame()),
                    (state, value) -> state.withRoll((Double) value));
        }
    }

    private void drive() {
        Placement first = elements.getFirst();
        boolean one = elements.size() == 1;
        entry(
                Literals.ADJUSTMENT__WEIGHT,
                one && first.weight() != first.own().weight()
                        ? Quantity.NUMBER.display(first.weight(), 4)
                                + (first.channel().reversed() ? " with its polarity matched" : " with the taper")
                        : "",
                element -> element.own().weight(),
                (state, value) -> state.withWeight((Double) value));
        entry(
                Literals.ADJUSTMENT__DELAY,
                one && Math.abs(first.channel().delay()) > 1e-18
                        ? Quantity.TIME.display(first.delay(), 5) + " with the steering"
                        : "",
                element -> element.own().delay(),
                (state, value) -> state.withDelay((Double) value));
        entry(
                Literals.ADJUSTMENT__PHASE,
                one && first.channel().phase() != 0
                        ? Quantity.NUMBER.display(first.phaseDegrees(), 5) + "° with the steering"
                        : "",
                element -> element.own().phase(),
                (state, value) -> state.withPhase((Double) value));
        subarray();
        rows.add(new FormRow.Flag(
                key("off"),
                one && first.channel().idle()
                        ? new FormRow.Caption(
                                AttributeRows.SWITCHED_ON.label(),
                                AttributeRows.SWITCHED_ON.help(),
                                "But it is outside the active sector")
                        : AttributeRows.SWITCHED_ON,
                elements.stream().noneMatch(element -> element.own().off()),
                on -> ElementEdits.change(document, on ? "Switch On" : "Switch Off", state -> state.withOff(!on))));
    }

    private void subarray() {
        EAttribute like = Literals.ADJUSTMENT__SUBARRAY;
        boolean named =
                elements.stream().anyMatch(element -> !element.own().subarray().isEmpty());
        if (named || !elements.getFirst().channel().subarray().isEmpty()) {
            String block = common(element -> element.channel().subarray(), String::valueOf);
            rows.add(new FormRow.Entry(
                    key(like.getName()),
                    new FormRow.Caption(Labels.of(like), Labels.help(like), ""),
                    common(element -> element.own().subarray(), String::valueOf),
                    named || block.isEmpty() ? "various" : block + " (its block)",
                    Typing.LINE,
                    text -> ElementEdits.change(document, "Set Subarray", ElementField.SUBARRAY.parse(text))));
        }
    }

    private void entry(
            EAttribute like,
            String hint,
            Function<Placement, Object> get,
            BiFunction<ElementState, Object, ElementState> set) {
        String label = Labels.of(like);
        rows.add(new FormRow.Entry(
                key(label),
                new FormRow.Caption(label, Labels.help(like), hint),
                common(get, value -> ValueText.show(like, value)),
                "various",
                ValueText.typing(like),
                text -> {
                    Object value = ValueText.read(like, text, document.design());
                    ElementEdits.change(document, "Set " + label, state -> set.apply(state, value));
                }));
    }

    /** The text of a value that all the elements share; empty if they differ. */
    private String common(Function<Placement, Object> get, Function<Object, String> show) {
        Object first = get.apply(elements.getFirst());
        return elements.stream().map(get).allMatch(first::equals) ? show.apply(first) : "";
    }

    private FormRow.Key key(String aspect) {
        return new FormRow.Key(document.design(), aspect);
    }
}
