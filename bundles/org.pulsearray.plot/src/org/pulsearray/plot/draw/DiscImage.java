package org.pulsearray.plot.draw;

import org.pulsearray.plot.figure.HeatMap;

/** A map over the unit disc. Its grid is square, so its rim is cut from the circle and not from the cells. */
final class DiscImage {
    private DiscImage() {}

    static Raster of(HeatMap heat, CartesianAxes plane, double density) {
        Raster raster = HeatImage.of(extended(heat), plane, density);
        double dot = Math.abs(plane.x().to() - plane.x().from()) / raster.width();
        for (int i = 0; i < raster.pixels().length; i++) {
            double u = plane.x().at((i % raster.width() + 0.5) / raster.width());
            double v = plane.y().at(1 - (i / raster.width() + 0.5) / raster.height());
            int alpha = (int) (255 * Math.clamp(0.5 + (1 - Math.sqrt(u * u + v * v)) / dot, 0, 1));
            raster.pixels()[i] = alpha == 0 ? 0 : raster.pixels()[i] & (alpha << 24 | 0xFFFFFF);
        }
        return raster;
    }

    /** A point outside takes the value of one just inside the rim, on its way to the centre. */
    private static HeatMap extended(HeatMap heat) {
        int columns = heat.x().length;
        double[] values = heat.values().clone();
        for (int cell = 0; cell < values.length; cell++) {
            double u = heat.x()[cell % columns];
            double v = heat.y()[cell / columns];
            double radius = Math.sqrt(u * u + v * v);
            if (radius > 1) {
                values[cell] = heat.value(inwards(heat.y(), v / radius), inwards(heat.x(), u / radius));
            }
        }
        return new HeatMap(heat.scale(), heat.colours(), heat.x(), heat.y(), values, heat.smooth());
    }

    /** The nearest of the places that is no further from zero than the value. */
    private static int inwards(double[] places, double value) {
        int next = Math.min(CurveSegment.place(places, value), places.length - 1);
        return places[next] > Math.abs(value) ? next - 1 : next;
    }
}
