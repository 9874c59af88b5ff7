package org.pulsearray.editor.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.graphics.RGB;
import org.pulsearray.editor.canvas.Scene.Mark;
import org.pulsearray.plot.Palette;

/** Each subarray as a band of one hue, which joins its elements in the shortest way. */
final class SubarrayPainter {
    /** Hues this far apart in turn never come close to the last few. */
    private static final double GOLDEN_DEGREES = 137.508;

    /** Finding the shortest way costs the square of the members, so larger subarrays are only tinted. */
    private static final int MOST_JOINED = 256;

    private SubarrayPainter() {}

    static void paint(Scene scene, PixelBuffer raster, Palette palette) {
        var subarrays = new LinkedHashMap<String, List<Mark>>();
        for (Mark mark : scene.marks()) {
            String name = mark.element().channel().subarray();
            if (!name.isEmpty()) {
                subarrays.computeIfAbsent(name, _ -> new ArrayList<>()).add(mark);
            }
        }
        double halo = Math.min(1.35 * scene.radius() + 1, scene.radius() + 4);
        subarrays.forEach((name, members) -> {
            int colour = Palette.mix(hue(name), palette.background(), 0.55);
            members.forEach(mark -> raster.disc(mark.x(), mark.y(), halo, colour));
            if (members.size() <= MOST_JOINED) {
                join(
                        members,
                        (from, to) -> raster.line(from.x(), from.y(), to.x(), to.y(), 1.2 * scene.radius(), colour));
            }
        });
    }

    /** Prim's method, on the true distances, so that the band does not change as the view turns. */
    private static void join(List<Mark> members, BiConsumer<Mark, Mark> link) {
        int count = members.size();
        int[] nearest = new int[count];
        double[] distances = new double[count];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        var joined = new BitSet();
        for (int last = 0; last >= 0; ) {
            joined.set(last);
            int next = -1;
            for (int i = joined.nextClearBit(0); i < count; i = joined.nextClearBit(i + 1)) {
                double distance = members.get(i)
                        .element()
                        .position()
                        .minus(members.get(last).element().position())
                        .length();
                if (distance < distances[i] * (1 - 1e-9)) {
                    distances[i] = distance;
                    nearest[i] = last;
                }
                next = next < 0 || distances[i] < distances[next] * (1 - 1e-9) ? i : next;
            }
            if (next >= 0) {
                link.accept(members.get(nearest[next]), members.get(next));
            }
            last = next;
        }
    }

    private static int hue(String name) {
        long number = name.matches("\\d{1,9}") ? Long.parseLong(name) : name.hashCode();
        var colour = new RGB(Math.floorMod(Math.round(number * GOLDEN_DEGREES), 360), 0.75f, 0.85f);
        return colour.red << 16 | colour.green << 8 | colour.blue;
    }
}
