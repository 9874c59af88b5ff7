package org.pulsearray.plot;

/** The colours of one theme, as 0xRRGGBB. Each quantity has one colour everywhere. */
public record Palette(
        int background,
        int text,
        int mutedText,
        int grid,
        int axis,
        int accent,
        int error,
        int directivity,
        int fidelity,
        int effective,
        int field) {
    public static final Palette LIGHT = new Palette(
            0xFFFFFF, 0x1F2933, 0x66727F, 0xE4E8EC, 0x8A949E, 0x1F6FEB, 0xC62828, 0x0072B2, 0xD55E00, 0x009E73,
            0x8E5BB5);
    public static final Palette DARK = new Palette(
            0x1E1F22, 0xDFE3E8, 0x9AA4AF, 0x34373C, 0x6F7882, 0x58A6FF, 0xFF7B72, 0x56B4E9, 0xF59E4B, 0x3CCFA0,
            0xC39BE8);

    public boolean isDark() {
        return background < text;
    }

    /** The colour that lies a fraction of the way from one to another. */
    public static int mix(int from, int to, double fraction) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 0xFF;
            mixed |= (int) Math.round(start + fraction * ((to >> shift & 0xFF) - start)) << shift;
        }
        return mixed;
    }
}
