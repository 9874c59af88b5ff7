package org.pulsearray.plot;

/** Perceptually uniform colour maps: Smith and van der Walt's viridis and magma (CC0), and a diverging one. */
public enum ColourMap {
    VIRIDIS(0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725),
    MAGMA(0x000004, 0x1D1147, 0x51127C, 0x832681, 0xB73779, 0xE75263, 0xFC8961, 0xFEC488, 0xFCFDBF),
    /** For signed values, with zero in the middle. */
    DIVERGING(0x3B4CC0, 0x6282EA, 0x8DB0FE, 0xB9D0F9, 0xDDDDDD, 0xF5C4AC, 0xF4987A, 0xDD5F4B, 0xB40426);

    private final int[] stops;

    ColourMap(int... stops) {
        this.stops = stops;
    }

    /** The colour, as 0xRRGGBB, of a fraction that is clamped to 0 to 1. */
    public int at(double fraction) {
        double place = Math.clamp(fraction, 0, 1) * (stops.length - 1);
        int below = Math.min((int) place, stops.length - 2);
        return Palette.mix(stops[below], stops[below + 1], place - below);
    }
}
