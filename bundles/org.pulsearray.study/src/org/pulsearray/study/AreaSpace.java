package org.pulsearray.study;

import java.util.ArrayList;
import java.util.List;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Vector3;

/**
 * Elements in a plane or a volume. They stay inside both the design's box along x, y and z and its sphere about the
 * centroid, scaled to the aperture, and those that come too close are pushed apart.
 */
final class AreaSpace implements SearchSpace {
    private static final int MOST_PUSHES = 100;
    private static final double OVERSHOOT = 1.02;
    private static final List<Vector3> FRAME = List.of(Vector3.X, Vector3.Y, Vector3.Z);

    private final List<ArrayElement> nominal;
    private final List<Vector3> axes;
    private final Vector3 centre;
    private final double scale;
    private final double radius;
    private final double spacing;
    private final double stride;
    private final double[] low = new double[3];
    private final double[] high = new double[3];

    /** The elements move along the axes, which are orthonormal. The diameter and the spacing are in metres. */
    AreaSpace(List<ArrayElement> nominal, List<Vector3> axes, double diameter, double spacing) {
        this.nominal = nominal;
        this.axes = axes;
        this.spacing = spacing;
        centre = centroid(nominal);
        radius = diameter / 2;
        scale = diameter / diameter(nominal);
        stride = 2 * diameter / StrictMath.pow(nominal.size(), 1.0 / axes.size());
        for (ArrayElement one : nominal) {
            for (int i = 0; i < 3; i++) {
                low[i] = Math.min(low[i], arm(one).dot(FRAME.get(i)));
                high[i] = Math.max(high[i], arm(one).dot(FRAME.get(i)));
            }
        }
    }

    static double diameter(List<ArrayElement> elements) {
        Vector3 centre = centroid(elements);
        return 2
                * elements.stream()
                        .mapToDouble(one -> one.position().minus(centre).length())
                        .max()
                        .orElseThrow();
    }

    private static Vector3 centroid(List<ArrayElement> elements) {
        return elements.stream()
                .map(ArrayElement::position)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / elements.size());
    }

    @Override
    public double[] start() {
        return CmaEsSearch.filled(nominal.size() * axes.size(), 0.5);
    }

    @Override
    public List<ArrayElement> at(double[] point) {
        Vector3[] arms = new Vector3[nominal.size()];
        for (int n = 0; n < arms.length; n++) {
            Vector3 arm = arm(nominal.get(n));
            for (int i = 0; i < axes.size(); i++) {
                arm = arm.plus(axes.get(i).times((point[n * axes.size() + i] - 0.5) * stride));
            }
            arms[n] = inside(arm);
        }
        boolean crowded = true;
        for (int push = 0; push < MOST_PUSHES && crowded; push++) {
            crowded = pushApart(arms);
        }
        var moved = new ArrayList<ArrayElement>();
        for (int n = 0; n < arms.length; n++) {
            ArrayElement one = nominal.get(n);
            moved.add(one.movedTo(centre.plus(arms[n])));
        }
        return moved;
    }

    @Override
    public double violation(List<ArrayElement> elements) {
        double sum = 0;
        for (int m = 0; m < elements.size(); m++) {
            for (int n = 0; n < m; n++) {
                double distance = elements.get(m)
                        .position()
                        .minus(elements.get(n).position())
                        .length();
                sum += distance < spacing * (1 - 1e-12) ? 1 - distance / spacing : 0;
            }
        }
        return sum;
    }

    private boolean pushApart(Vector3[] arms) {
        boolean crowded = false;
        for (int m = 0; m < arms.length; m++) {
            for (int n = 0; n < m; n++) {
                Vector3 between = arms[m].minus(arms[n]);
                if (between.dot(between) < spacing * spacing) {
                    Vector3 away = between.length() > 0 ? between.unit() : axes.getFirst();
                    Vector3 push = away.times((OVERSHOOT * spacing - between.length()) / 2);
                    arms[m] = inside(arms[m].plus(push));
                    arms[n] = inside(arms[n].minus(push));
                    crowded = true;
                }
            }
        }
        return crowded;
    }

    private Vector3 arm(ArrayElement element) {
        return element.position().minus(centre).times(scale);
    }

    /** Pulls straight towards the centre, which keeps a tilted plane's elements in it. */
    private Vector3 inside(Vector3 arm) {
        double share = Math.min(1, radius / arm.length());
        for (int i = 0; i < 3; i++) {
            double along = arm.dot(FRAME.get(i));
            if (high[i] - low[i] > radius * 1e-2 && along != 0) {
                share = Math.min(share, (along > 0 ? high[i] : low[i]) / along);
            }
        }
        return arm.times(share);
    }
}
