package org.pulsearray.plot.draw;

import java.util.Arrays;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.SurfaceFigure;
import org.pulsearray.solver.api.Vector3;

/** A surface drawn with a depth buffer and smooth shading. It knows the grid point that each dot shows. */
final class SurfaceImage {
    private static final Vector3 LIGHT = new Vector3(-0.35, -0.5, 0.8).unit();
    private static final double AMBIENT = 0.55;

    private final Box box;
    private final double density;
    private final Raster raster;
    private final float[] nearness;
    private final int[] owners;
    private final int[] shades;
    private final Vector3[] points;
    private final double[] levels;
    private final double[] light;

    SurfaceImage(SurfaceFigure figure, Projection camera, Box box, double density) {
        this.box = box;
        this.density = density;
        raster = Raster.covering(box, density);
        nearness = new float[raster.pixels().length];
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
        owners = new int[nearness.length];
        shades = HeatImage.shades(figure.colour().colours());
        points = new Vector3[figure.radius().values().length];
        levels = new double[points.length];
        light = new double[points.length];
        project(figure, camera);
        int columns = figure.radius().x().length;
        illuminate(columns);
        for (int corner = 0; corner < points.length - columns; corner++) {
            if (corner % columns < columns - 1) {
                triangle(corner, corner + 1, corner + columns);
                triangle(corner + 1, corner + columns + 1, corner + columns);
            }
        }
    }

    Raster raster() {
        return raster;
    }

    /** The index of the grid point seen at a pixel, or −1. */
    int pointAt(double x, double y) {
        int dot = dot(x, y);
        return dot < 0 || raster.pixels()[dot] == 0 ? -1 : owners[dot];
    }

    /** Whether the surface lies before a projected point. */
    boolean hides(Vector3 projected) {
        int dot = dot(projected.x(), projected.y());
        return dot >= 0 && nearness[dot] > projected.z() * density;
    }

    private int dot(double x, double y) {
        int column = (int) Math.floor((x - box.left()) * density);
        int row = (int) Math.floor((y - box.top()) * density);
        boolean inside = column >= 0 && column < raster.width() && row >= 0 && row < raster.height();
        return inside ? row * raster.width() + column : -1;
    }

    private void project(SurfaceFigure figure, Projection camera) {
        HeatMap radius = figure.radius();
        double[] cos =
                Arrays.stream(radius.x()).map(Math::toRadians).map(Math::cos).toArray();
        double[] sin =
                Arrays.stream(radius.x()).map(Math::toRadians).map(Math::sin).toArray();
        var corner = new Vector3(box.left(), box.top(), 0);
        for (int row = 0; row < radius.y().length; row++) {
            double across = Math.sin(Math.toRadians(radius.y()[row]));
            double up = Math.cos(Math.toRadians(radius.y()[row]));
            for (int column = 0; column < cos.length; column++) {
                double length = HeatImage.level(radius, row, column);
                Vector3 point = new Vector3(across * cos[column], across * sin[column], up)
                        .times(Double.isNaN(length) ? 0 : length);
                points[row * cos.length + column] =
                        camera.project(point).minus(corner).times(density);
                levels[row * cos.length + column] = HeatImage.level(figure.colour(), row, column);
            }
        }
    }

    /** The first and last columns coincide; at a pole, where a row is one point, the next row's normal serves. */
    private void illuminate(int columns) {
        int rows = points.length / columns;
        for (int i = 0; i < points.length; i++) {
            int row = Math.clamp(i / columns, 1, Math.max(1, rows - 2));
            int column = i % columns;
            Vector3 along = points[row * columns + (column + 1) % (columns - 1)].minus(
                    points[row * columns + Math.floorMod(column - 1, columns - 1)]);
            Vector3 down =
                    points[Math.min(rows - 1, row + 1) * columns + column].minus(points[(row - 1) * columns + column]);
            double facing = Math.abs(along.cross(down).unit().dot(LIGHT));
            light[i] = AMBIENT + (1 - AMBIENT) * (Double.isNaN(facing) ? 0 : facing);
        }
    }

    private void triangle(int first, int second, int third) {
        Vector3 a = points[first];
        Vector3 b = points[second];
        Vector3 c = points[third];
        double area = (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
        if (area <= 0) {
            return; // It faces away from the eye.
        }
        int left = Math.max(0, (int) Math.ceil(Math.min(a.x(), Math.min(b.x(), c.x())) - 0.5));
        int right = Math.min(raster.width() - 1, (int) Math.floor(Math.max(a.x(), Math.max(b.x(), c.x())) - 0.5));
        int top = Math.max(0, (int) Math.ceil(Math.min(a.y(), Math.min(b.y(), c.y())) - 0.5));
        int bottom = Math.min(raster.height() - 1, (int) Math.floor(Math.max(a.y(), Math.max(b.y(), c.y())) - 0.5));
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                double x = column + 0.5 - a.x();
                double y = row + 0.5 - a.y();
                double ofB = (x * (c.y() - a.y()) - y * (c.x() - a.x())) / area;
                double ofC = (y * (b.x() - a.x()) - x * (b.y() - a.y())) / area;
                double ofA = 1 - ofB - ofC;
                double near = ofA * a.z() + ofB * b.z() + ofC * c.z();
                int dot = row * raster.width() + column;
                if (Math.min(ofA, Math.min(ofB, ofC)) > -1e-9 && near > nearness[dot]) {
                    nearness[dot] = (float) near;
                    owners[dot] = ofA > Math.max(ofB, ofC) ? first : ofB > ofC ? second : third;
                    raster.pixels()[dot] = lit(
                            ofA * levels[first] + ofB * levels[second] + ofC * levels[third],
                            ofA * light[first] + ofB * light[second] + ofC * light[third]);
                }
            }
        }
    }

    private int lit(double level, double brightness) {
        int colour = Double.isNaN(level) ? Marks.UNDEFINED : HeatImage.shade(shades, level);
        int scale = (int) (brightness * 256);
        return Raster.OPAQUE | (colour & 0xFF00FF) * scale >>> 8 & 0xFF00FF | (colour & 0xFF00) * scale >>> 8 & 0xFF00;
    }
}
