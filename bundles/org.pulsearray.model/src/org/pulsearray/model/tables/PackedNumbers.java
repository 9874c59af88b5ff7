package org.pulsearray.model.tables;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;

/**
 * The numbers of a table, compressed and immutable. They are held as they are saved, so a save packs nothing again.
 *
 * <p>The bytes, all big-endian, are: the counts of the axis numbers and of the values, as 32-bit integers; a zlib
 * stream of the axis numbers as doubles and then the values as floats; and the CRC-32 of all before it. The floats'
 * first bytes come before all their second bytes, and so on, because exponents side by side compress well.
 */
public final class PackedNumbers {
    private static final int HEADER = 2 * Integer.BYTES;
    /** A multiple of three bytes, which makes a line of 120 characters in Base64. */
    private static final int LINE = 90;

    private final byte[] bytes;
    private final String digest;

    private PackedNumbers(byte[] bytes) {
        this.bytes = bytes;
        try {
            digest = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException required) {
            throw new IllegalStateException(required);
        }
    }

    static PackedNumbers of(double[] axes, float[] values) {
        var packed = new ByteArrayOutputStream();
        packed.writeBytes(ByteBuffer.allocate(HEADER)
                .putInt(axes.length)
                .putInt(values.length)
                .array());
        try (var deflater = new Deflater(Deflater.BEST_SPEED);
                var out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            ByteBuffer head = ByteBuffer.allocate(axes.length * Double.BYTES);
            head.asDoubleBuffer().put(axes);
            out.write(head.array());
            byte[] plane = new byte[values.length];
            for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
                for (int i = 0; i < plane.length; i++) {
                    plane[i] = (byte) (Float.floatToRawIntBits(values[i]) >> shift);
                }
                out.write(plane);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        byte[] bytes = Arrays.copyOf(packed.toByteArray(), packed.size() + Integer.BYTES);
        ByteBuffer.wrap(bytes).putInt(packed.size(), checksum(bytes));
        return new PackedNumbers(bytes);
    }

    /**
     * Takes over bytes that were saved.
     *
     * @throws UnitException if they are damaged, or would unpack to more than a table may hold
     */
    public static PackedNumbers ofSaved(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        if (bytes.length < HEADER + Integer.BYTES || buffer.getInt(bytes.length - Integer.BYTES) != checksum(bytes)) {
            throw damaged();
        }
        if (Integer.toUnsignedLong(buffer.getInt(0)) > 2L * Limits.NETWORK_FREQUENCIES
                || Integer.toUnsignedLong(buffer.getInt(Integer.BYTES))
                        > (long) FarFieldSamples.PARTS * Limits.TABLE_SAMPLES) {
            throw FarFieldSamples.tooLarge();
        }
        return new PackedNumbers(bytes);
    }

    /** Reads Base64, with any white space. */
    public static PackedNumbers parse(String text) {
        try {
            return ofSaved(Base64.getMimeDecoder().decode(text));
        } catch (IllegalArgumentException notBase64) {
            throw damaged();
        }
    }

    public String format() {
        return Base64.getEncoder().encodeToString(bytes);
    }

    public void write(OutputStream out) throws IOException {
        out.write(bytes);
    }

    /** Writes Base64 in lines, each with a prefix. */
    public void write(Writer out, String prefix) throws IOException {
        for (int from = 0; from < bytes.length; from += LINE) {
            out.write(prefix);
            out.write(Base64.getEncoder()
                    .encodeToString(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + LINE))));
        }
    }

    /** The SHA-256 of the bytes, in hexadecimal. */
    public String digest() {
        return digest;
    }

    public int valueCount() {
        return ByteBuffer.wrap(bytes).getInt(Integer.BYTES);
    }

    /** They come first in the stream, so this is quick. */
    double[] axes() {
        try (var in = unpacking()) {
            return readAxes(in);
        } catch (IOException cause) {
            throw damaged();
        }
    }

    float[] values() {
        try (var in = unpacking()) {
            readAxes(in);
            byte[] plane = new byte[valueCount()];
            int[] bits = new int[plane.length];
            for (int part = 0; part < Float.BYTES; part++) {
                in.readFully(plane);
                for (int i = 0; i < plane.length; i++) {
                    bits[i] = bits[i] << Byte.SIZE | plane[i] & 0xFF;
                }
            }
            float[] values = new float[bits.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = Float.intBitsToFloat(bits[i]);
            }
            return values;
        } catch (IOException cause) {
            throw damaged();
        }
    }

    public static UnitException damaged() {
        return new UnitException(
                "The table's data is damaged. Restore the project from a copy, or import the table again.");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PackedNumbers numbers && digest.equals(numbers.digest);
    }

    @Override
    public int hashCode() {
        return digest.hashCode();
    }

    @Override
    public String toString() {
        return valueCount() + " values";
    }

    private DataInputStream unpacking() {
        return new DataInputStream(
                new InflaterInputStream(new ByteArrayInputStream(bytes, HEADER, bytes.length - HEADER)));
    }

    private double[] readAxes(DataInputStream in) throws IOException {
        byte[] head = new byte[ByteBuffer.wrap(bytes).getInt(0) * Double.BYTES];
        in.readFully(head);
        double[] axes = new double[head.length / Double.BYTES];
        ByteBuffer.wrap(head).asDoubleBuffer().get(axes);
        return axes;
    }

    private static int checksum(byte[] bytes) {
        var crc = new CRC32();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
