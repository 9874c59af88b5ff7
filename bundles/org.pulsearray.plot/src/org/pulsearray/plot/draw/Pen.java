package org.pulsearray.plot.draw;

import org.pulsearray.plot.figure.Dash;

/** What figures are drawn with. Points are x, y, x, y in pixels, colours are 0xRRGGBB, and text has one size. */
public interface Pen {
    /** How a line looks. */
    record Stroke(int colour, double width, Dash dash, double opacity) {
        public Stroke(int colour, double width) {
            this(colour, width, Dash.SOLID, 1);
        }
    }

    /** Where a text lies from its point, which is always at half its height. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        /** Centred, and running upwards. */
        UPRIGHT
    }

    /** The size of text, in pixels. Margins are measured in it. */
    double em();

    /** The dots that an image should have for each pixel. */
    double density();

    double width(String text);

    void text(String text, double x, double y, Anchor anchor, int colour);

    void line(Stroke stroke, double... points);

    void fill(int colour, double opacity, double... points);

    void image(Raster raster, Box box);

    /** Draws only inside a box. Calls do not nest. */
    void clipped(Box box, Runnable drawing);

    /** The text, cut short with an ellipsis if it is wider than the room. */
    default String fitted(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int count = Math.min(text.codePointCount(0, text.length()), (int) Math.max(0, 4 * room / em()));
        String start = text.substring(0, text.offsetByCodePoints(0, count));
        while (!start.isEmpty() && width(start + "…") > room) {
            start = start.substring(0, start.offsetByCodePoints(start.length(), -1));
        }
        return start + "…";
    }

    /** The points of a circle, with the first again at the end. */
    static double[] circle(double x, double y, double radius) {
        int sides = radius < 8 ? 16 : 180;
        double[] points = new double[2 * sides + 2];
        for (int i = 0; i <= sides; i++) {
            points[2 * i] = x + radius * Math.cos(2 * Math.PI * i / sides);
            points[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / sides);
        }
        return points;
    }
}
