package org.pulsearray.editor.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.pulsearray.widgets.Theme;

/** Text, lines and arrows on top of the raster, in colours given as 0xRRGGBB. */
record OverlayPen(GC gc) {
    private static final double HEAD = 11;

    /** Places the text so that the fractions of its width and height lie left of and above (x, y). */
    void text(String text, double x, double y, double left, double above, int colour) {
        Point size = gc.textExtent(text, SWT.NONE);
        gc.setForeground(Theme.colour(colour));
        gc.drawString(text, round(x - left * size.x), round(y - above * size.y), true);
    }

    /** Text on a patch of colour, for where it may lie over elements. */
    void tag(String text, double x, double y, int colour, int background) {
        gc.setBackground(Theme.colour(background));
        gc.setAlpha(220);
        gc.fillRoundRectangle(round(x) - 3, round(y), width(text) + 6, lineHeight(), 6, 6);
        gc.setAlpha(255);
        text(text, x, y, 0, 0, colour);
    }

    int width(String text) {
        return gc.textExtent(text, SWT.NONE).x;
    }

    int lineHeight() {
        return gc.textExtent("0").y;
    }

    void line(double x0, double y0, double x1, double y1, int thickness, int colour) {
        stroke(thickness, colour);
        gc.drawLine(round(x0), round(y0), round(x1), round(y1));
    }

    void circle(double x, double y, double radius, int thickness, int colour) {
        stroke(thickness, colour);
        gc.drawOval(round(x - radius), round(y - radius), round(2 * radius), round(2 * radius));
    }

    void disc(double x, double y, double radius, int colour) {
        gc.setBackground(Theme.colour(colour));
        gc.fillOval(round(x - radius), round(y - radius), round(2 * radius), round(2 * radius));
    }

    /** Draws nothing if there is no room for the head. */
    void arrow(double x0, double y0, double x1, double y1, int colour) {
        double length = Math.hypot(x1 - x0, y1 - y0);
        if (length >= HEAD) {
            double dx = (x1 - x0) / length * HEAD;
            double dy = (y1 - y0) / length * HEAD;
            line(x0, y0, x1 - dx, y1 - dy, 2, colour);
            gc.setBackground(Theme.colour(colour));
            gc.fillPolygon(new int[] {
                round(x1), round(y1),
                round(x1 - dx - 0.4 * dy), round(y1 - dy + 0.4 * dx),
                round(x1 - dx + 0.4 * dy), round(y1 - dy - 0.4 * dx)
            });
        }
    }

    void box(int x, int y, int width, int height, int alpha, int colour) {
        gc.setBackground(Theme.colour(colour));
        gc.setAlpha(alpha);
        gc.fillRectangle(x, y, width, height);
        gc.setAlpha(255);
    }

    void frame(int x, int y, int width, int height, int colour) {
        stroke(1, colour);
        gc.drawRectangle(x, y, width, height);
    }

    private void stroke(int thickness, int colour) {
        gc.setForeground(Theme.colour(colour));
        gc.setLineWidth(thickness);
    }

    private static int round(double value) {
        return (int) Math.round(value);
    }
}
