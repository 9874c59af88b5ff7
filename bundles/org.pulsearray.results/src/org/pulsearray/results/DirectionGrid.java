package org.pulsearray.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Direction;

/** The directions that a plot samples. Equal grids have equal directions, so results can be kept by grid. */
public sealed interface DirectionGrid {
    List<Direction> directions();

    /** Even places from one end to the other, both included. */
    static double[] even(double from, double to, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> (from * (intervals - i) + to * i) / intervals)
                .toArray();
    }

    record Single(Direction direction) implements DirectionGrid {
        @Override
        public List<Direction> directions() {
            return List.of(direction);
        }
    }

    record Along(Cut cut, int intervals) implements DirectionGrid {
        double[] places() {
            return even(cut.from(), cut.from() + 360, intervals);
        }

        @Override
        public List<Direction> directions() {
            return Arrays.stream(places()).mapToObj(cut::at).toList();
        }
    }

    /** With φ running fastest, and 360° included so that a picture closes. */
    record Sphere(int intervals) implements DirectionGrid {
        double[] thetas() {
            return even(0, 180, intervals);
        }

        double[] phis() {
            return even(0, 360, 2 * intervals);
        }

        @Override
        public List<Direction> directions() {
            double[] phis = phis();
            return Arrays.stream(thetas())
                    .boxed()
                    .flatMap(theta -> Arrays.stream(phis).mapToObj(phi -> Direction.ofDegrees(theta, phi)))
                    .toList();
        }
    }

    /** The points of a square grid of u = sin θ cos φ and v = sin θ sin φ that are real directions. */
    record Disc(boolean lower, int intervals) implements DirectionGrid {
        public static boolean holds(double u, double v) {
            return Math.hypot(u, v) <= 1 + 1e-12;
        }

        public static Direction at(double u, double v, boolean lower) {
            double theta = Math.toDegrees(Math.asin(Math.min(1, Math.hypot(u, v))));
            return Direction.ofDegrees(lower ? 180 - theta : theta, Angles.turned(Math.toDegrees(Math.atan2(v, u))));
        }

        double[] places() {
            return even(-1, 1, intervals);
        }

        @Override
        public List<Direction> directions() {
            var directions = new ArrayList<Direction>();
            double[] places = places();
            for (double v : places) {
                Arrays.stream(places).filter(u -> holds(u, v)).forEach(u -> directions.add(at(u, v, lower)));
            }
            return directions;
        }

        /** Values in the order of the directions, laid out on the whole square with NaN in its corners. */
        double[] square(double[] values) {
            double[] places = places();
            double[] square = new double[places.length * places.length];
            int next = 0;
            for (int i = 0; i < square.length; i++) {
                square[i] = holds(places[i % places.length], places[i / places.length]) ? values[next++] : Double.NaN;
            }
            return square;
        }
    }
}
