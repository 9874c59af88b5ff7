package org.pulsearray.model.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pulsearray.model.io.InputException;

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

    /** Throws the first error among the findings, if there is one. */
    public static void requireNoError(List<Finding> findings) throws InputException {
        requireNoError(findings, Finding::text);
    }

    /** As the other, with the message that {@code wording} gives the error. */
    public static void requireNoError(List<Finding> findings, Function<Finding, String> wording) throws InputException {
        for (Finding finding : findings) {
            if (finding.isError()) {
                throw new InputException(wording.apply(finding));
            }
        }
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The place in the project, then the message. */
    public String text() {
        return PartNames.place(part) + ": " + message;
    }
}
