package org.pulsearray.plot.draw;

/** An image, row after row from the top, as 0xAARRGGBB. */
public record Raster(int width, int height, int[] pixels) {
    static final int OPAQUE = 0xFF000000;

    /** A transparent image that covers a box with so many dots to the pixel. */
    static Raster covering(Box box, double density) {
        int width = (int) Math.ceil(box.width() * density);
        int height = (int) Math.ceil(box.height() * density);
        return new Raster(width, height, new int[width * height]);
    }
}
