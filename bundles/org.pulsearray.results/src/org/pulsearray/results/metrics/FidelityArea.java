package org.pulsearray.results.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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

        /** A null has no say, so it takes the middle of the other corners' range. */
        double[] filledMargins() {
            var known = Arrays.stream(margins)
                    .filter(margin -> !Double.isNaN(margin))
                    .summaryStatistics();
            return Arrays.stream(margins)
                    .map(margin -> Double.isNaN(margin) ? (known.getMin() + known.getMax()) / 2 : margin)
                    .toArray();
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

    /** In steradians, for at most so many more directions. The mesh has the ground's mirror half too. */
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
        Map<Boolean, List<Cell>> byBlindness = edge.stream().collect(Collectors.partitioningBy(this::isPartlyBlind));
        Objects.requireNonNull(byBlindness.get(false)).forEach(this::count);
        countByMiddles(Objects.requireNonNull(byBlindness.get(true)));
        return aperture.isOverGround() ? inside / 2 : inside;
    }

    private void count(Cell cell) {
        double[] m = cell.filledMargins();
        inside += cell.area() * (share(m[0], m[1], m[2]) + share(m[1], m[2], m[3])) / 2;
    }

    /** The rim of a blind side cannot be interpolated, so a cell on it counts if its middle radiates. */
    private void countByMiddles(List<Cell> cells) throws SolverException {
        List<PatternSample> middles =
                at(cells.stream().map(cell -> cell.node(4)).toList());
        for (int i = 0; i < cells.size(); i++) {
            if (!Double.isNaN(middles.get(i).fidelity())) {
                count(cells.get(i));
            }
        }
    }

    /** A wire's nulls have no area, but a pattern can be zero over a whole side. */
    private boolean isPartlyBlind(Cell cell) {
        return aperture.hasPatterns() && Arrays.stream(cell.margins()).anyMatch(Double::isNaN);
    }

    private List<PatternSample> at(List<Node> nodes) throws SolverException {
        return sampler.at(nodes.stream()
                .map(node -> aperture.unit(node.polar(), node.azimuth()))
                .toList());
    }

    private void quarter(List<Node> nodes) throws SolverException {
        List<PatternSample> samples = at(nodes);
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

    /** Counts a cell that is well inside, and keeps one that the edge may cross. */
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
        double bulge = (most - least) / 4;
        if (least > bulge && !isPartlyBlind(cell)) {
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
