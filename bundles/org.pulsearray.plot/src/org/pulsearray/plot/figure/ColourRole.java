package org.pulsearray.plot.figure;

import java.util.function.ToIntFunction;
import org.pulsearray.plot.Palette;

/** A colour by its meaning; the theme decides how it looks. */
public enum ColourRole {
    DIRECTIVITY(Palette::directivity),
    FIDELITY(Palette::fidelity),
    EFFECTIVE(Palette::effective),
    GAIN(palette -> palette.isDark() ? 0xB5CC6A : 0x6B7F1A),
    FIELD(Palette::field),
    /** The second component of a field. */
    CROSS_FIELD(palette -> palette.isDark() ? 0xE3C75A : 0xB08900),
    EYE(palette -> palette.isDark() ? 0xF28FB8 : 0xC2407E),
    /** What a signal is compared with. */
    REFERENCE(palette -> Palette.mix(palette.background(), palette.axis(), 0.5)),
    ACCENT(Palette::accent),
    ERROR(Palette::error),
    TEXT(Palette::text),
    MUTED(Palette::mutedText);

    private final ToIntFunction<Palette> colour;

    ColourRole(ToIntFunction<Palette> colour) {
        this.colour = colour;
    }

    public int in(Palette palette) {
        return colour.applyAsInt(palette);
    }
}
