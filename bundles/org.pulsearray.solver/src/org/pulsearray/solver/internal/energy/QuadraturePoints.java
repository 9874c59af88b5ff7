package org.pulsearray.solver.internal.energy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.internal.WireShape;
import org.pulsearray.solver.internal.WireShape.Wire;

/**
 * The Gauss–Legendre points along an element's wires, each with the current moment that it stands for.
 *
 * @param points x, y and z of each, then those of the piece of wire that it stands for
 * @param ends the first and the last vertex; none for a loop
 */
record QuadraturePoints(double[] points, List<Vector3> ends, double reach) {
    static final int LONGEST_RULE = 8;

    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    /** Gauss points along each wire of the shape, which is magnified by {@code scale}. */
    static QuadraturePoints of(WireShape shape, int perWire, double scale) {
        int pieces = Math.ceilDiv(perWire, LONGEST_RULE);
        GaussIntegrator rule = GAUSS.legendre(perWire / pieces, 0, 1);
        List<Wire> wires = shape.wires();
        double[] points = new double[6 * wires.size() * pieces * rule.getNumberOfPoints()];
        int at = 0;
        for (Wire wire : wires) {
            for (int i = 0; i < pieces * rule.getNumberOfPoints(); i++) {
                Vector3 place = wire.at((i % pieces + rule.getPoint(i / pieces)) / pieces);
                for (Vector3 vector : List.of(place, wire.span().times(rule.getWeight(i / pieces) / pieces))) {
                    points[at++] = vector.x() * scale;
                    points[at++] = vector.y() * scale;
                    points[at++] = vector.z() * scale;
                }
            }
        }
        List<Vector3> ends = List.of(
                wires.getFirst().at(0).times(scale), wires.getLast().at(1).times(scale));
        return new QuadraturePoints(points, shape.isClosed() ? List.of() : ends, shape.reach() * scale);
    }

    int size() {
        return points.length / 6;
    }

    /**
     * The same currents, shared by Lagrange's formula among a grid of points in their bounding box. A small element of
     * many wires keeps its field and needs far fewer points.
     */
    QuadraturePoints onGrid(int perAxis) {
        double[][] nodes = {nodes(0, perAxis), nodes(1, perAxis), nodes(2, perAxis)};
        double[] grid = new double[6 * nodes[0].length * nodes[1].length * nodes[2].length];
        for (int at = 0; at < grid.length; at += 6) {
            for (int axis = 0, rest = at / 6; axis < 3; rest /= nodes[axis++].length) {
                grid[at + axis] = nodes[axis][rest % nodes[axis].length];
            }
            for (int p = 0; p < points.length; p += 6) {
                double share = 1;
                for (int axis = 0; axis < 3; axis++) {
                    share *= lagrange(nodes[axis], grid[at + axis], points[p + axis]);
                }
                for (int i = 3; i < 6; i++) {
                    grid[at + i] += share * points[p + i];
                }
            }
        }
        return new QuadraturePoints(grid, ends, Math.sqrt(3) * reach);
    }

    /** Gauss nodes over the points' range along an axis; one, if they are flat in it. */
    private double[] nodes(int axis, int count) {
        var range = IntStream.range(0, size())
                .mapToDouble(p -> points[6 * p + axis])
                .summaryStatistics();
        double extent = range.getMax() - range.getMin();
        GaussIntegrator rule = GAUSS.legendre(extent < 1e-7 * reach ? 1 : count, 0, 1);
        double[] nodes = new double[rule.getNumberOfPoints()];
        Arrays.setAll(nodes, i -> range.getMin() + extent * rule.getPoint(i));
        return nodes;
    }

    private static double lagrange(double[] nodes, double own, double at) {
        double product = 1;
        for (double node : nodes) {
            product *= node == own ? 1 : (at - node) / (own - node);
        }
        return product;
    }
}
