package org.pulsearray.model.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something wrong, or doubtful, in a project.
 *
 * @param feature the field to mend, if it is one field
 * @param message the cause and the mend, in whole sentences
 */
public record Finding(Severity severity, EObject part, Optional<EStructuralFeature> feature, String message) {
    /** An error stops a solve; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Finding error(EObject part, String message) {
        return new Finding(Severity.ERROR, part, Optional.empty(), message);
    }

    public static Finding error(EObject part, EStructuralFeature feature, String message) {
        return new Finding(Severity.ERROR, part, Optional.of(feature), message);
    }

    public static Finding warning(EObject part, String message) {
        return new Finding(Severity.WARNING, part, Optional.empty(), message);
    }

    public static Finding warning(EObject part, EStructuralFeature feature, String message) {
        return new Finding(Severity.WARNING, part, Optional.of(feature), message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The place in the project, then the message. */
    public String text() {
        return PartNames.place(part) + ": " + message;
    }
}
