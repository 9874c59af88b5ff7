package org.pulsearray.plot.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.pulsearray.plot.Palette;
import org.pulsearray.plot.draw.Pen.Anchor;
import org.pulsearray.plot.draw.Pen.Stroke;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Dash;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.Layer;

/** The keys of a figure, flowing in rows: one for each label and, where curves have several groups, for each group. */
final class Legend {
    private static final double ROW = 1.4;
    private static final double SAMPLE = 1.7;
    private static final double GAP = 1.1;

    /** @param lines one, or two for a text that is wider than the legend */
    private record Key(List<String> lines, Layer sample, double x, int row) {}

    private final List<Key> keys = new ArrayList<>();
    private final Figure figure;
    private final double em;

    Legend(Figure figure, Pen pen, double width) {
        this.figure = figure;
        em = pen.em();
        double x = 0;
        int row = 0;
        for (Layer sample : samples(figure)) {
            List<String> lines = lines(sample.label(), pen, width - (SAMPLE + 0.4) * em);
            double length = lines.size() > 1 ? width : (SAMPLE + 0.4) * em + pen.width(lines.getFirst());
            if (x > 0 && x + length > width) {
                x = 0;
                row++;
            }
            keys.add(new Key(lines, sample, x, row));
            x += length + GAP * em;
            row += lines.size() - 1;
        }
    }

    double height() {
        return keys.isEmpty()
                ? 0
                : (keys.getLast().row() + keys.getLast().lines().size()) * ROW * em;
    }

    void paint(Pen pen, double left, double top, Palette palette) {
        for (Key key : keys) {
            var box = new Box(left + key.x(), top + (key.row() + 0.2) * ROW * em, SAMPLE * em, 0.6 * ROW * em);
            paintSample(pen, key.sample(), box, palette);
            for (int i = 0; i < key.lines().size(); i++) {
                double y = box.centreY() + 1.2 * i * em;
                pen.text(key.lines().get(i), box.right() + 0.4 * em, y, Anchor.START, palette.text());
            }
        }
    }

    private static List<String> lines(String text, Pen pen, double room) {
        String first = pen.fitted(text, room);
        int space = first.equals(text) ? -1 : first.lastIndexOf(' ');
        return space <= 0
                ? List.of(first)
                : List.of(text.substring(0, space), pen.fitted(text.substring(space + 1), room));
    }

    /** A band lies on those before it, and is that much darker. */
    private double opacity(Layer.Band band) {
        long under = figure.layers().stream()
                .takeWhile(layer -> layer != band)
                .filter(Layer.Band.class::isInstance)
                .count();
        return 1 - Math.pow(1 - Marks.SHADE, under + 1);
    }

    private static List<Layer> samples(Figure figure) {
        var samples = new LinkedHashMap<String, Layer>();
        figure.layers().stream()
                .filter(layer -> !(layer instanceof HeatMap) && !layer.label().isEmpty())
                .forEach(layer -> samples.putIfAbsent(layer.label(), layer));
        var all = new ArrayList<>(samples.values());
        List<String> groups =
                figure.curves().stream().map(Curve::group).distinct().toList();
        for (String group : groups.size() > 1 ? groups : List.<String>of()) {
            Optional<Curve> first = figure.curves().stream()
                    .filter(curve -> !group.isEmpty() && curve.group().equals(group))
                    .findFirst();
            first.ifPresent(
                    curve -> all.add(new Curve(group, ColourRole.MUTED, curve.x(), curve.y()).dashed(curve.dash())));
        }
        return all;
    }

    private void paintSample(Pen pen, Layer sample, Box box, Palette palette) {
        double[] line = {box.left(), box.centreY(), box.right(), box.centreY()};
        switch (sample) {
            case Curve curve -> pen.line(Marks.stroke(curve, palette), line);
            case Layer.Traces traces -> pen.line(new Stroke(traces.ink().in(palette), 1.2), line);
            case Layer.Rule rule -> pen.line(new Stroke(rule.ink().in(palette), 1, Dash.DASHED, 1), line);
            case Layer.Band band -> pen.fill(band.ink().in(palette), opacity(band), box.outline());
            case Layer.Bars bars -> pen.fill(bars.ink().in(palette), Marks.BAR_SHADE, box.outline());
            case Layer.Dots dots -> Marks.dot(pen, dots.ink().in(palette), box.centreX(), box.centreY());
            case Layer.Markers markers ->
                Marks.marker(pen, palette, markers, box.right() - 4, box.centreY() + (markers.rings() ? 0 : 4));
            case HeatMap _ -> throw new IllegalArgumentException("A map has a colour bar, not a key");
        }
    }
}
