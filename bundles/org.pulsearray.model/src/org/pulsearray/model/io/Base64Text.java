package org.pulsearray.model.io;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import org.pulsearray.model.tables.PackedNumbers;
import org.pulsearray.model.validation.Limits;

/** Collects a table's bytes from XML text that arrives in pieces, without holding the text. */
final class Base64Text {
    /** A multiple of four characters, so that each piece decodes by itself. */
    private static final int PIECE = 1 << 16;
    /** Values that do not compress at all, with room for the axes. */
    private static final long MOST_BYTES = 17L * Limits.TABLE_SAMPLES;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final byte[] piece = new byte[PIECE];
    private int filled;

    void add(char[] text, int start, int length) {
        for (int i = start; i < start + length; i++) {
            if (text[i] > ' ') {
                piece[filled++] = (byte) Math.min(text[i], Byte.MAX_VALUE);
                if (filled == PIECE) {
                    decode();
                }
            }
        }
    }

    PackedNumbers finish() {
        decode();
        return PackedNumbers.ofSaved(bytes.toByteArray());
    }

    private void decode() {
        try {
            bytes.writeBytes(Base64.getDecoder().decode(Arrays.copyOf(piece, filled)));
        } catch (IllegalArgumentException notBase64) {
            throw PackedNumbers.damaged();
        }
        if (bytes.size() > MOST_BYTES) {
            throw PackedNumbers.damaged();
        }
        filled = 0;
    }
}
