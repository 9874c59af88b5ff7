package org.pulsearray.design;

import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.design.pulse.Recording;
import org.pulsearray.model.Excitation;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Validator;
import org.pulsearray.solver.api.FreeSpace;

/** Lengths in terms of the excitation: c·R, which light covers in a period, and c·t_w, in a pulse width. */
public final class PulseLengths {
    private static final Pattern RELATIVE = Pattern.compile(
            "(?<factor>[-+−\\d.,e]++)?(?:/(?<under>[\\d.,]++))?[*·×]?c[*·×]?(?<time>R|t_?w)(?:/(?<divisor>[\\d.,]++))?",
            Pattern.CASE_INSENSITIVE);

    private PulseLengths() {}

    /**
     * Reads "75 mm" and the like, or "0.5 c·R", "c*R/2", "1/20 c·t_w", "3 ctw", into metres.
     *
     * @throws UnitException if the text is anything else
     */
    public static double parse(String text, Excitation excitation) {
        var match = RELATIVE.matcher(text.replaceAll("(?<!\\d)\\h++|\\h++(?!\\d)", ""));
        if (!match.matches()) {
            return Quantity.LENGTH.parse(text);
        }
        double time = match.group("time").equalsIgnoreCase("R") ? excitation.getPeriod() : width(excitation);
        return number(match.group("factor"))
                / number(match.group("under"))
                / number(match.group("divisor"))
                * FreeSpace.C
                * time;
    }

    /** A length in those terms, such as "= 0.5 c·R = 4.88 c·t_w". */
    static String describe(double length, Excitation excitation) {
        // The width of a long record takes too long to find at every key stroke.
        boolean widthKnown = !(excitation.getPulse() instanceof SampledPulse) && hasValidPulse(excitation);
        return share(length, excitation.getPeriod(), "R")
                + (widthKnown ? " " + share(length, width(excitation), "t_w") : "");
    }

    private static String share(double length, double time, String symbol) {
        return "= " + Quantity.NUMBER.display(length / (FreeSpace.C * time), 4) + " c·" + symbol;
    }

    private static double width(Excitation excitation) {
        if (!hasValidPulse(excitation)) {
            throw new UnitException("The pulse has an error, and so no width. Mend it, or type a length like 75 mm.");
        }
        return Pulses.of(excitation.getPulse()).width();
    }

    static boolean hasValidPulse(Excitation excitation) {
        return Validator.check(excitation.getPulse()).stream().noneMatch(Finding::isError)
                && !(excitation.getPulse() instanceof SampledPulse record
                        && Recording.conditioning(record).pulse().isEmpty());
    }

    private static double number(@Nullable String text) {
        return text == null ? 1 : Quantity.NUMBER.parse(text);
    }
}
