package org.pulsearray.plot.draw;

import java.util.stream.IntStream;
import org.pulsearray.plot.ColourMap;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Heat;

/** Turns values on a grid into dots of colour. */
final class HeatImage {
    static final int SHADES = 256;

    private HeatImage() {}

    static int[] shades(ColourMap colours) {
        return IntStream.range(0, SHADES)
                .map(shade -> Raster.OPAQUE | colours.at(shade / (SHADES - 1.0)))
                .toArray();
    }

    /** A value's place on the colour bar, from 0 to 1, or NaN. */
    static double level(Heat heat, int row, int column) {
        return Math.clamp(heat.scale().fraction(heat.value(row, column)), 0, 1);
    }

    static Raster of(Heat heat, Plane plane, double density) {
        Raster raster = Raster.covering(plane.box(), density);
        int[] shades = shades(heat.colours());
        double[] columns = places(heat.x(), plane.x(), raster.width(), heat.smooth());
        double[] rows = places(heat.y(), plane.y(), raster.height(), heat.smooth());
        for (int j = 0; j < rows.length; j++) {
            int line = (rows.length - 1 - j) * columns.length;
            for (int i = 0; i < columns.length; i++) {
                double level = Double.isNaN(rows[j] + columns[i]) ? Double.NaN : between(heat, rows[j], columns[i]);
                if (!Double.isNaN(level)) {
                    raster.pixels()[line + i] = shades[(int) (level * (SHADES - 1) + 0.5)];
                }
            }
        }
        return raster;
    }

    /** Bilinear, but the nearest point beside a gap, so that the gap keeps its size. */
    private static double between(Heat heat, double row, double column) {
        int below = (int) row;
        int left = (int) column;
        int above = (int) Math.ceil(row);
        int right = (int) Math.ceil(column);
        double across = column - left;
        double lower = level(heat, below, left) * (1 - across) + level(heat, below, right) * across;
        double upper = level(heat, above, left) * (1 - across) + level(heat, above, right) * across;
        double level = lower + (row - below) * (upper - lower);
        return Double.isNaN(level) ? level(heat, (int) (row + 0.5), (int) (column + 0.5)) : level;
    }

    /** For each dot along an axis its fractional index in the grid; NaN beyond the outer cells. */
    private static double[] places(double[] centres, Axis axis, int dots, boolean smooth) {
        double[] places = new double[dots];
        int last = centres.length - 1;
        for (int dot = 0; dot < dots && last > 0; dot++) {
            double value = axis.at((dot + 0.5) / dots);
            int next = Math.clamp(Run.place(centres, value), 1, last);
            double place = next - (centres[next] - value) / (centres[next] - centres[next - 1]);
            boolean inside = place >= -0.5 && place <= last + 0.5;
            places[dot] = inside ? Math.clamp(smooth ? place : Math.rint(place), 0, last) : Double.NaN;
        }
        return places;
    }
}
