package org.pulsearray.plot.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.units.Literals;
import org.pulsearray.model.units.Samples;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.model.validation.PartNames;
import org.pulsearray.model.validation.SteeringFields;

/** A design in words, read from the metamodel: a row for each part, with its values. Long lists are only counted. */
final class DesignTable {
    private static final int MOST_LISTED = 24;
    private static final int LONGEST_VALUE = 200;

    private DesignTable() {}

    static List<List<String>> of(Design design) {
        var rows = new ArrayList<List<String>>();
        addChildren(design, rows);
        return rows;
    }

    private static void addChildren(EObject parent, List<List<String>> rows) {
        for (EReference place : parent.eClass().getEAllContainments()) {
            List<EObject> parts = parent.eContents().stream()
                    .filter(part -> part.eContainmentFeature() == place)
                    .toList();
            if (place == ModelPackage.Literals.DESIGN__STUDIES) {
                continue;
            }
            if (parts.size() > MOST_LISTED) {
                rows.add(List.of(capital(PartNames.words(place)), Limits.grouped(parts.size())));
                continue;
            }
            for (EObject part : parts) {
                rows.add(List.of(capital(PartNames.words(part.eClass())), values(part)));
                addChildren(part, rows);
            }
        }
    }

    private static String values(EObject part) {
        var values = new StringJoiner("; ");
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            Object value = part.eGet(attribute);
            boolean absent = attribute.isUnsettable() && !part.eIsSet(attribute)
                    || part.eContainer() instanceof Design design
                            && SteeringFields.lacking(attribute, design).isPresent();
            if (value != null && !absent && attribute != ModelPackage.Literals.PART__COMMENTS) {
                String text = value instanceof Samples samples
                        ? "(" + Limits.grouped(samples.size()) + " samples)"
                        : Literals.format(attribute, value);
                values.add(PartNames.words(attribute) + " "
                        + (text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text));
            }
        }
        return values.toString();
    }

    private static String capital(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
