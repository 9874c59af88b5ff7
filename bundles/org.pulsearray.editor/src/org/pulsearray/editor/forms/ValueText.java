package org.pulsearray.editor.forms;

import java.math.BigDecimal;
import java.math.MathContext;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.design.PulseLengths;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.units.Literals;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Ranges;

/** Values as fields show and read them. */
final class ValueText {
    /** The model may hold more; a field that is left alone never rounds it. */
    static final int DIGITS = 9;

    private ValueText() {}

    static String show(EAttribute attribute, @Nullable Object value) {
        return switch (value) {
            case null -> "";
            case Double number ->
                Quantity.of(attribute.getEAttributeType()).orElseThrow().display(number, DIGITS);
            case Triple triple ->
                Literals.format(attribute, new Triple(rounded(triple.x()), rounded(triple.y()), rounded(triple.z())))
                        .replaceAll(" (?=[-\\d])", ", ");
            default -> Literals.format(attribute, value);
        };
    }

    /**
     * Reads a value that is in the attribute's range. A length may be given in terms of the design's pulse.
     *
     * @throws UnitException if the text is anything else
     */
    static Object read(EAttribute attribute, String text, Design design) {
        Object value = attribute.getEAttributeType() == ModelPackage.Literals.LENGTH
                ? Double.valueOf(PulseLengths.parse(text, design.getExcitation()))
                : Literals.parse(attribute, text.strip());
        Ranges.objection(attribute, value).ifPresent(objection -> {
            throw new UnitException(objection);
        });
        return value;
    }

    static Typing typing(EAttribute attribute) {
        if (attribute == ModelPackage.Literals.DESIGN__NOTES) {
            return Typing.PARAGRAPH;
        }
        if (attribute.getEAttributeType() == ModelPackage.Literals.POSITION) {
            return Typing.POSITION;
        }
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        return Quantity.of(attribute.getEAttributeType())
                .map(quantity ->
                        quantity == Quantity.ANGLE || quantity == Quantity.LEVEL ? Typing.COUNTED : Typing.MEASURED)
                .orElse(type == int.class || type == long.class ? Typing.COUNTED : Typing.LINE);
    }

    private static double rounded(double value) {
        return new BigDecimal(value, new MathContext(DIGITS)).doubleValue();
    }
}
