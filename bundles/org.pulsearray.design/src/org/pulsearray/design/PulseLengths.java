package org.pulsearray.design;

import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.design.pulse.PulseBand;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.model.Excitation;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Pulse;

/**
 * Lengths in terms of the excitation: c·R, which light covers in a period, c·t_w, in a pulse width, and λ, the
 * wavelength at the pulse's centre frequency.
 */
public final class PulseLengths {
    private static final Pattern RELATIVE = Pattern.compile(
            "(?<factor>[-+−\\d.,e]++)?(?:/(?<under>[\\d.,]++))?[*·×]?"
                    + "(?:c[*·×]?(?<time>R|t_?w)|λ|lambda|wl|wavelengths?)(?:/(?<divisor>[\\d.,]++))?",
            Pattern.CASE_INSENSITIVE);

    private PulseLengths() {}

    /**
     * Reads "75 mm" and the like, or "0.5 c·R", "c*R/2", "1/20 c·t_w", "3 ctw", "0.5 λ", "lambda/2", into metres.
     *
     * @throws UnitException if the text is anything else
     */
    public static double parse(String text, Excitation excitation) {
        var match = RELATIVE.matcher(text.replaceAll("(?<!\\d)\\h++|\\h++(?!\\d)", ""));
        if (!match.matches()) {
            return Quantity.LENGTH.parse(text);
        }
        double time = time(match.group("time"), excitation);
        return number(match.group("factor"))
                / number(match.group("under"))
                / number(match.group("divisor"))
                * FreeSpace.C
                * time;
    }

    /** A length in those terms, such as "= 0.5 c·R = 4.88 c·t_w = 1.11 λ". */
    public static String describe(double length, Excitation excitation) {
        String periods = share(length, excitation.getPeriod(), "c·R");
        // The width of a long record takes too long to find at every key stroke.
        return excitation.getPulse() instanceof SampledPulse || !Pulses.isValid(excitation.getPulse())
                ? periods
                : periods + " " + share(length, time("t_w", excitation), "c·t_w") + " "
                        + share(length, time(null, excitation), "λ");
    }

    private static String share(double length, double time, String symbol) {
        return "= " + Quantity.NUMBER.display(length / (FreeSpace.C * time), 4) + " " + symbol;
    }

    /** @param symbol null for a cycle of the centre frequency */
    private static double time(@Nullable String symbol, Excitation excitation) {
        if ("R".equalsIgnoreCase(symbol)) {
            return excitation.getPeriod();
        }
        if (!Pulses.isValid(excitation.getPulse())) {
            throw new UnitException("The pulse has an error, and so no " + (symbol == null ? "wavelength" : "width")
                    + ". Mend it, or type a length like 75 mm.");
        }
        Pulse pulse = Pulses.of(excitation.getPulse());
        return symbol == null ? 1 / PulseBand.of(pulse).centre() : pulse.width();
    }

    private static double number(@Nullable String text) {
        return text == null ? 1 : Quantity.NUMBER.parse(text);
    }
}
