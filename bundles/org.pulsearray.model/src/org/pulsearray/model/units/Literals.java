package org.pulsearray.model.units;

import java.math.BigInteger;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The text of any attribute's value, as files, forms and the command line share it. It is stricter than EMF's own. */
public final class Literals {
    private Literals() {}

    /** @throws UnitException if the text is no value of this attribute's type */
    public static Object parse(EAttribute attribute, String text) {
        EDataType type = attribute.getEAttributeType();
        if (type == EcorePackage.Literals.EINT) {
            return Integer.valueOf((int) wholeNumber(text, Integer.SIZE));
        }
        if (type == EcorePackage.Literals.ELONG) {
            return Long.valueOf(wholeNumber(text, Long.SIZE));
        }
        if (type == EcorePackage.Literals.EBOOLEAN) {
            return Boolean.valueOf(truth(text));
        }
        return type instanceof EEnum choices ? choice(choices, text) : EcoreUtil.createFromString(type, text);
    }

    /** The text that {@link #parse} turns back into exactly this value. */
    public static String format(EAttribute attribute, Object value) {
        return EcoreUtil.convertToString(attribute.getEAttributeType(), value);
    }

    /** Reads a whole number that fits a signed integer of so many bits. */
    public static long wholeNumber(String text, int bits) {
        if (!text.strip().matches("[+-]?\\d{1,100}")) {
            throw new UnitException(UnitException.quote(text) + " is not a whole number. Write it in digits, like 8.");
        }
        var number = new BigInteger(text.strip());
        if (number.bitLength() >= bits) {
            throw new UnitException(UnitException.quote(text) + " is too large. Use a smaller number.");
        }
        return number.longValue();
    }

    public static boolean truth(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default ->
                throw new UnitException(UnitException.quote(text) + " is neither true nor false. Write one of those.");
        };
    }

    private static Object choice(EEnum choices, String text) {
        EEnumLiteral literal = choices.getEEnumLiteralByLiteral(text.strip().toLowerCase(Locale.ROOT));
        if (literal == null) {
            throw new UnitException(UnitException.quote(text) + " is not a known choice. Use one of "
                    + choices.getELiterals().stream()
                            .map(EEnumLiteral::getLiteral)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return literal.getInstance();
    }
}
