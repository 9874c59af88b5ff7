package org.pulsearray.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pulsearray.model.ArcLayout;
import org.pulsearray.model.CylinderLayout;
import org.pulsearray.model.GridLayout;
import org.pulsearray.model.Layout;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.PlanarLayout;
import org.pulsearray.model.RingLayout;
import org.pulsearray.model.SphereLayout;
import org.pulsearray.model.Taper;
import org.pulsearray.model.UniformTaper;
import org.pulsearray.solver.api.Vector3;

/** Lays a taper's window over a layout. */
final class Tapers {
    private static final double SAME = 1e-6;

    private Tapers() {}

    /** A weight for each site; the largest is 1, unless all are 0. */
    static double[] weights(Taper taper, Layout layout, List<Site> sites) {
        double[] weights = new double[sites.size()];
        if (taper instanceof UniformTaper || layout instanceof RingLayout) {
            Arrays.fill(weights, 1);
        } else if (layout instanceof LinearLayout || layout instanceof ArcLayout) {
            weights = along(taper, layout, sites.size());
        } else if (Sites.columns(layout).isPresent()) {
            double[] columns = along(taper, layout, Sites.columns(layout).getAsInt());
            double[] rows = Windows.of(taper, sites.size() / columns.length);
            Arrays.setAll(weights, i -> rows[i / columns.length] * columns[i % columns.length]);
        } else if (layout instanceof SphereLayout sphere) {
            weights = radial(
                    taper,
                    sites,
                    Vectors.of(sphere.getOrigin())
                            .plus(Sites.frame(sphere).normal().times(sphere.getRadius())));
        } else {
            weights = radial(
                    taper, sites, layout instanceof PlanarLayout ? Vectors.of(layout.getOrigin()) : centre(sites));
        }
        double peak = Arrays.stream(weights).max().orElseThrow();
        return peak > 0 ? Arrays.stream(weights).map(weight -> weight / peak).toArray() : weights;
    }

    /** A whole turn has no ends to taper. */
    private static double[] along(Taper taper, Layout layout, int count) {
        boolean closed = layout instanceof ArcLayout arc && Sites.isWholeTurn(arc.getSpan())
                || layout instanceof CylinderLayout cylinder && Sites.isWholeTurn(cylinder.getSpan());
        return closed ? DoubleStream.generate(() -> 1).limit(count).toArray() : Windows.of(taper, count);
    }

    static boolean isRing(Layout layout) {
        return layout instanceof RingLayout || layout instanceof ArcLayout arc && Sites.isWholeTurn(arc.getSpan());
    }

    static boolean followsRows(Layout layout) {
        return layout instanceof LinearLayout || layout instanceof GridLayout;
    }

    /** Reads the window from its middle to its end, so that an evenly spaced list gets the weights of a line. */
    private static double[] radial(Taper taper, List<Site> sites, Vector3 centre) {
        double[] radii = sites.stream()
                .mapToDouble(site -> site.position().minus(centre).length())
                .toArray();
        double outer = Arrays.stream(radii).max().orElseThrow();
        double inner = Arrays.stream(radii).min().orElseThrow();
        if (outer - inner <= SAME * outer) {
            return Arrays.stream(radii).map(_ -> 1).toArray();
        }
        // A disc of N elements is about 2 √(N / π) elements across.
        int across =
                isStraight(sites, centre) ? sites.size() : 2 * (int) Math.round(Math.sqrt(sites.size() / Math.PI)) + 1;
        double[] window = Windows.of(taper, across);
        return Arrays.stream(radii)
                .map(radius -> {
                    double at = (across - 1) * (1 + radius / outer) / 2;
                    int below = Math.min((int) at, across - 2);
                    return window[below] + (at - below) * (window[below + 1] - window[below]);
                })
                .toArray();
    }

    private static boolean isStraight(List<Site> sites, Vector3 centre) {
        Vector3 longest = Vector3.ZERO;
        for (Site site : sites) {
            Vector3 arm = site.position().minus(centre);
            longest = arm.length() > longest.length() ? arm : longest;
        }
        Vector3 axis = longest;
        return sites.stream()
                .allMatch(site -> site.position().minus(centre).cross(axis).length() <= SAME * axis.dot(axis));
    }

    private static Vector3 centre(List<Site> sites) {
        return sites.stream()
                .map(Site::position)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / sites.size());
    }
}
