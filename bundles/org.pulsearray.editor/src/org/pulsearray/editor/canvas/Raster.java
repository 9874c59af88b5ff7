package org.pulsearray.editor.canvas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Smooth lines and discs, drawn in memory and handed to the screen as one image. The window system takes several times
 * as long over ten thousand small shapes; the canvas benchmark compares the two. Coordinates are points on the canvas,
 * and colours are 0xRRGGBB.
 */
final class Raster {
    private final Rectangle area;
    private final double zoom;
    private final int width;
    private final int height;
    private final int[] pixels;

    /** @param percent the device's zoom, such as 200 for two pixels a point */
    Raster(Rectangle area, int percent, int background) {
        this.area = area;
        zoom = percent / 100.0;
        width = (int) Math.round(area.width * zoom);
        height = (int) Math.round(area.height * zoom);
        pixels = new int[width * height];
        Arrays.fill(pixels, background);
    }

    /** The distance of (x, y) from the segment between the origin and (dx, dy). */
    static double distance(double x, double y, double dx, double dy) {
        double along = x * dx + y * dy;
        double whole = dx * dx + dy * dy;
        double share = along <= 0 ? 0 : along >= whole ? 1 : along / whole;
        return Math.sqrt((x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy));
    }

    void disc(double x, double y, double radius, int colour) {
        line(x, y, x, y, 2 * radius, colour);
    }

    /** A line one point wide that is sharp where it runs along the pixels. */
    void hairline(double x0, double y0, double x1, double y1, int colour) {
        line(Math.floor(x0) + 0.5, Math.floor(y0) + 0.5, Math.floor(x1) + 0.5, Math.floor(y1) + 0.5, 1, colour);
    }

    /** A line with round ends. */
    void line(double x0, double y0, double x1, double y1, double thickness, int colour) {
        double x = (x0 - area.x) * zoom - 0.5;
        double y = (y0 - area.y) * zoom - 0.5;
        double dx = (x1 - x0) * zoom;
        double dy = (y1 - y0) * zoom;
        // A pixel is covered by how far its centre lies inside this distance, up to 1.
        double edge = thickness * zoom / 2 + 0.5;
        int lastRow = (int) Math.min(height - 1, Math.floor(y + Math.max(0, dy) + edge));
        for (int row = (int) Math.max(0, Math.ceil(y + Math.min(0, dy) - edge)); row <= lastRow; row++) {
            // Only the part of the line that passes near this row can touch it.
            double enter = dy == 0 ? 0 : dx * Math.clamp((row - edge - y) / dy, 0, 1);
            double leave = dy == 0 ? dx : dx * Math.clamp((row + edge - y) / dy, 0, 1);
            int first = (int) Math.max(0, Math.ceil(x + Math.min(enter, leave) - edge));
            int last = (int) Math.min(width - 1, Math.floor(x + Math.max(enter, leave) + edge));
            for (int column = first; column <= last; column++) {
                blend(row * width + column, colour, edge - distance(column - x, row - y, dx, dy));
            }
        }
    }

    ImageData toImageData() {
        var bytes = ByteBuffer.allocate(4 * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(pixels);
        // Blue, green, red and a spare byte: the order that the window systems take without converting it.
        return new ImageData(width, height, 32, new PaletteData(0xFF00, 0xFF0000, 0xFF000000), 4, bytes.array());
    }

    private void blend(int index, int colour, double cover) {
        if (cover >= 1) {
            pixels[index] = colour;
        } else if (cover > 0) {
            int share = (int) (256 * cover);
            int old = pixels[index];
            pixels[index] = ((colour & 0xFF00FF) * share + (old & 0xFF00FF) * (256 - share)) >>> 8 & 0xFF00FF
                    | ((colour & 0xFF00) * share + (old & 0xFF00) * (256 - share)) >>> 8 & 0xFF00;
        }
    }
}
