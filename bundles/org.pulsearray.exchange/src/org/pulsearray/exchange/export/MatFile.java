package org.pulsearray.exchange.export;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.pulsearray.exchange.export.Dataset.Series;
import org.pulsearray.model.io.AtomicFile;

/**
 * Writes real matrices as a big-endian Level 5 MAT-file, which MATLAB, Octave and SciPy read. Each element is a type, a
 * length and data padded to eight bytes. The matrices are streamed, so ten million directions need no copy.
 */
final class MatFile {
    private static final int INT8 = 1;
    private static final int INT32 = 5;
    private static final int UINT32 = 6;
    private static final int DOUBLE = 9;
    private static final int MATRIX = 14;
    private static final int DOUBLE_CLASS = 6;
    private static final int VERSION = 0x0100;
    /** The sub-elements for flags and dimensions, and the tags of the name and the data. */
    private static final int FIXED_BYTES = 48;

    private MatFile() {}

    static void write(Dataset data, Path file) throws IOException {
        AtomicFile.write(file, stream -> {
            var out = new DataOutputStream(stream);
            out.writeBytes("%-116s".formatted("MATLAB 5.0 MAT-file, written by PulseArray"));
            out.writeLong(0);
            out.writeShort(VERSION);
            out.writeBytes("MI");
            for (Series series : data.series()) {
                matrix(out, series.name(), data.rows(), data.columns(), series.values());
            }
            for (var scalar : new TreeMap<>(data.scalars()).entrySet()) {
                matrix(out, scalar.getKey(), 1, 1, _ -> scalar.getValue());
            }
        });
    }

    private static void matrix(DataOutputStream out, String name, int rows, int columns, IntToDoubleFunction byRows)
            throws IOException {
        byte[] paddedName = Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), Math.ceilDiv(name.length(), 8) * 8);
        int dataBytes = rows * columns * Double.BYTES;
        integers(out, MATRIX, FIXED_BYTES + paddedName.length + dataBytes);
        integers(out, UINT32, 8, DOUBLE_CLASS, 0);
        integers(out, INT32, 8, rows, columns);
        integers(out, INT8, name.length());
        out.write(paddedName);
        integers(out, DOUBLE, dataBytes);
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                out.writeDouble(byRows.applyAsDouble(row * columns + column));
            }
        }
    }

    private static void integers(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeInt(value);
        }
    }
}
