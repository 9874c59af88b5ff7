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
                one && first.taper() != 1 ? Quantity.NUMBER.display(first.weight(), 4) + " with the taper" : "",
                Placement::ownWeight,
                (state, value) -> state.withWeight((Double) value));
        entry(
                Literals.ADJUSTMENT__DELAY,
                one && Math.abs(first.steeringDelay()) > 1e-18
                        ? Quantity.TIME.display(first.delay(), 5) + " with the steering"
                        : "",
                Placement::ownDelay,
                (state, value) -> state.withDelay((Double) value));
        rows.add(new FormRow.Flag(
                key("off"),
                AttributeRows.SWITCHED_ON,
                elements.stream().noneMatch(Placement::off),
                on -> ElementEdits.change(document, on ? "Switch On" : "Switch Off", state -> state.withOff(!on))));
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
