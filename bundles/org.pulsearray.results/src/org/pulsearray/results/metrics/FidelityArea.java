package org.pulsearray.results.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pulsearray.solver.api.SolverException;

/** The solid angle where the fidelity is above a threshold. The cells on its edge are quartered again and again. */
final class FidelityArea {
    private static final int MOST_LEVELS = 7;

    private record Node(double polar, double azimuth) {}

    /** The margins are those of the corners: top left, top right, bottom left, bottom right. */
    private record Cell(double top, double bottom, double left, double right, double[] margins) {
        /** The 3 × 3 corners of its quarters, row by row. */
        Node node(int index) {
            double[] polars = {top, (top + bottom) / 2, bottom};
            double[] azimuths = {left, (left + right) / 2, right};
            return new Node(polars[index / 3], azimuths[index % 3]);
        }

        double area() {
            return (Math.cos(top) - Math.cos(bottom)) * (right - left);
        }
    }

    private static final int[] CORNERS = {0, 2, 6, 8};
    private static final int[] MIDDLES = {1, 3, 4, 5, 7};

    private final PatternSampler sampler;
    private final Aperture aperture;
    private final double threshold;
    private List<Cell> edge = new ArrayList<>();
    private double inside;

    FidelityArea(PatternSampler sampler, Aperture aperture, double threshold) {
        this.sampler = sampler;
        this.aperture = aperture;
        this.threshold = threshold;
    }

    /** In steradians, for at most so many more directions. */
    double measure(SearchMesh mesh, int budget) throws SolverException {
        for (int row = 0; row + 1 < mesh.rows(); row++) {
            for (int column = 0; column < mesh.columns(); column++) {
                double[] margins = new double[4];
                for (int i = 0; i < 4; i++) {
                    margins[i] = margin(mesh.at(row + i / 2, column + i % 2));
                }
                sort(new Cell(
                        mesh.polar(row), mesh.polar(row + 1), mesh.azimuth(column), mesh.azimuth(column + 1), margins));
            }
        }
        for (int level = 0, left = budget; level < MOST_LEVELS; level++) {
            List<Node> nodes = edge.stream()
                    .flatMap(cell -> Arrays.stream(MIDDLES).mapToObj(cell::node))
                    .distinct()
                    .toList();
            left -= nodes.size();
            if (left < 0) {
                break;
            }
            quarter(nodes);
        }
        for (Cell cell : edge) {
            double[] m = cell.margins();
            inside += cell.area() * (share(m[0], m[1], m[2]) + share(m[1], m[2], m[3])) / 2;
        }
        return inside;
    }

    private void quarter(List<Node> nodes) throws SolverException {
        List<PatternSample> samples = sampler.at(nodes.stream()
                .map(node -> aperture.unit(node.polar(), node.azimuth()))
                .toList());
        Map<Node, PatternSample> found = new HashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            found.put(nodes.get(i), samples.get(i));
        }
        List<Cell> cells = edge;
        edge = new ArrayList<>();
        for (Cell cell : cells) {
            double[] m = new double[9];
            for (int i = 0; i < CORNERS.length; i++) {
                m[CORNERS[i]] = cell.margins()[i];
            }
            for (int middle : MIDDLES) {
                m[middle] = margin(Objects.requireNonNull(found.get(cell.node(middle))));
            }
            for (int i : new int[] {0, 1, 3, 4}) {
                Node from = cell.node(i);
                Node to = cell.node(i + 4);
                double[] margins = {m[i], m[i + 1], m[i + 3], m[i + 4]};
                sort(new Cell(from.polar(), to.polar(), from.azimuth(), to.azimuth(), margins));
            }
        }
    }

    /** Counts a cell that is well inside, and keeps one that the edge may cross. A null has no area, so no say. */
    private void sort(Cell cell) {
        double[] margins = cell.margins();
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double margin : margins) {
            least = margin < least ? margin : least;
            most = margin > most ? margin : most;
        }
        if (least > most) {
            return;
        }
        for (int i = 0; i < margins.length; i++) {
            margins[i] = Double.isNaN(margins[i]) ? (least + most) / 2 : margins[i];
        }
        double bulge = (most - least) / 4;
        if (least > bulge) {
            inside += cell.area();
        } else if (most > -bulge) {
            edge.add(cell);
        }
    }

    /** Positive inside. √(1 − F) grows in proportion to the angle from the beam, so it interpolates well. */
    private double margin(PatternSample sample) {
        return Math.sqrt(1 - threshold) - Math.sqrt(Math.max(0, 1 - sample.fidelity()));
    }

    /** The share of a triangle where the plane through its corners' margins is positive. */
    private static double share(double... margins) {
        Arrays.sort(margins);
        double low = margins[0];
        double middle = margins[1];
        double high = margins[2];
        if (high <= 0 || low > 0) {
            return low > 0 ? 1 : 0;
        }
        return middle <= 0
                ? high * high / ((high - low) * (high - middle))
                : 1 - low * low / ((high - low) * (middle - low));
    }
}
