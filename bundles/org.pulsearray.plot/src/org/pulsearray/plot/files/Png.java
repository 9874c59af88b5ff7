package org.pulsearray.plot.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.pulsearray.plot.draw.Raster;

/** Encodes the images inside SVG files, without the time that ImageIO takes to start. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte[] EIGHT_BIT_RGBA = {8, 6, 0, 0, 0};

    private Png() {}

    static byte[] encode(Raster raster) {
        var file = new ByteArrayOutputStream();
        file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
        var header = ByteBuffer.allocate(13).putInt(raster.width()).putInt(raster.height());
        chunk(file, "IHDR", header.put(EIGHT_BIT_RGBA).array());
        chunk(file, "IDAT", compressed(raster));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] compressed(Raster raster) {
        var rows = ByteBuffer.allocate(raster.height() + Integer.BYTES * raster.pixels().length);
        for (int dot = 0; dot < raster.pixels().length; dot++) {
            if (dot % raster.width() == 0) {
                rows.put((byte) 0); // Each row names its filter: none.
            }
            rows.putInt(Integer.rotateLeft(raster.pixels()[dot], Byte.SIZE));
        }
        return deflated(rows.array());
    }

    static byte[] deflated(byte[] bytes) {
        var data = new ByteArrayOutputStream();
        try (var deflater = new DeflaterOutputStream(data)) {
            deflater.write(bytes);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return data.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        var chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        var sum = new CRC32();
        sum.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) sum.getValue()).array());
    }
}
