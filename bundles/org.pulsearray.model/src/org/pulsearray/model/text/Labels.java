package org.pulsearray.model.text;

import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pulsearray.model.validation.PartNames;

/** What users see the metamodel's classes and features called, where their own names in words will not do. */
public final class Labels {
    private static final ResourceBundle TEXTS = ResourceBundle.getBundle(
            Labels.class.getPackageName() + ".labels", Locale.ROOT, Labels.class.getClassLoader());

    private Labels() {}

    public static String of(ENamedElement element) {
        return text(element, "").orElseGet(() -> capitalised(PartNames.words(element)));
    }

    /** With each word capitalised, as menus have it. */
    public static String title(ENamedElement element) {
        return Stream.of(of(element).split(" "))
                .map(word -> word.matches("\\p{Lower}{3,}") && !word.equals("from") ? capitalised(word) : word)
                .collect(Collectors.joining(" "));
    }

    /** The metamodel's documentation; empty if there is none. */
    public static String help(EModelElement element) {
        return Optional.ofNullable(EcoreUtil.getDocumentation(element)).orElse("");
    }

    public static String brief(ENamedElement element) {
        return text(element, ".short").orElseGet(() -> of(element));
    }

    public static String hint(EStructuralFeature feature) {
        return text(feature, ".hint").orElse("");
    }

    /** What it means that an optional feature is left out. */
    public static String absent(EStructuralFeature feature) {
        return text(feature, ".absent").orElse("");
    }

    public static String capitalised(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static Optional<String> text(ENamedElement element, String suffix) {
        String owner = element.eContainer() instanceof ENamedElement type && type.eContainer() != null
                ? type.getName() + "."
                : "";
        String key = owner + element.getName() + suffix;
        return TEXTS.containsKey(key) ? Optional.of(TEXTS.getString(key)) : Optional.empty();
    }
}
