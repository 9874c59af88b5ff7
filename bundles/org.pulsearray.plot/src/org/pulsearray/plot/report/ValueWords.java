package org.pulsearray.plot.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.Table;
import org.pulsearray.model.text.Labels;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.Samples;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.validation.Limits;

/** The value of any feature of the metamodel, as people write it. */
final class ValueWords {
    private static final int DIGITS = 6;
    private static final int LONGEST = 200;

    private ValueWords() {}

    static String of(EObject part, EStructuralFeature feature) {
        String text = of(feature, part.eGet(feature));
        return text.length() > LONGEST ? text.substring(0, text.offsetByCodePoints(0, LONGEST / 2)) + "…" : text;
    }

    static String of(Quantity quantity, double value) {
        return of(quantity, value, DIGITS);
    }

    static String of(Quantity quantity, double value, int digits) {
        return signed(quantity.display(value, digits)).replace("kohm", "kΩ").replace("ohm", "Ω");
    }

    /** With a minus sign for the hyphen before a number. */
    static String signed(String number) {
        return number.replaceAll("(?<![\\w.])-(?=\\d)", "−");
    }

    private static String of(EStructuralFeature feature, @Nullable Object value) {
        return switch (value) {
            case null -> "";
            case List<?> items -> items.stream().map(item -> of(feature, item)).collect(Collectors.joining("; "));
            case Boolean truth -> truth ? "Yes" : "No";
            case Integer count -> signed(Limits.grouped(count));
            case Double number -> of(Quantity.of(feature.getEType()).orElse(Quantity.NUMBER), number);
            case Triple axis when feature.getEType() == ModelPackage.Literals.AXIS -> axis(axis);
            case Triple position -> components(position, Quantity.LENGTH);
            case Samples samples -> Limits.grouped(samples.size()) + " samples";
            case Enumerator choice
            when feature.getEType() instanceof EEnum choices -> Labels.of(choices.getEEnumLiteral(choice.getValue()));
            case Table table -> Objects.toString(table.getSource(), table.getId());
            case EObject other -> Labels.of(other.eClass());
            default -> value.toString();
        };
    }

    private static String axis(Triple axis) {
        double[] parts = {axis.x(), axis.y(), axis.z()};
        int[] used = IntStream.range(0, 3).filter(i -> parts[i] != 0).toArray();
        return used.length == 1
                ? (parts[used[0]] > 0 ? "+" : "−") + "xyz".charAt(used[0])
                : components(axis, Quantity.NUMBER);
    }

    private static String components(Triple triple, Quantity quantity) {
        return DoubleStream.of(triple.x(), triple.y(), triple.z())
                .mapToObj(part -> part == 0 ? "0" : of(quantity, part).replace(' ', '\u00A0'))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
