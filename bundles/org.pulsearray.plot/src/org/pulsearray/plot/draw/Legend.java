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

    private record Key(String text, Layer sample, double x, int row) {}

    private final List<Key> keys = new ArrayList<>();
    private final double em;

    Legend(Figure figure, Pen pen, double width) {
        em = pen.em();
        double x = 0;
        int row = 0;
        for (Layer sample : samples(figure)) {
            String text = pen.fitted(sample.label(), width - (SAMPLE + 0.4) * em);
            double length = (SAMPLE + 0.4) * em + pen.width(text);
            if (x > 0 && x + length > width) {
                x = 0;
                row++;
            }
            keys.add(new Key(text, sample, x, row));
            x += length + GAP * em;
        }
    }

    double height() {
        return keys.isEmpty() ? 0 : (keys.getLast().row() + 1) * ROW * em;
    }

    void paint(Pen pen, double left, double top, Palette palette) {
        for (Key key : keys) {
            var box = new Box(left + key.x(), top + (key.row() + 0.2) * ROW * em, SAMPLE * em, 0.6 * ROW * em);
            paintSample(pen, key.sample(), box, palette);
            pen.text(key.text(), box.right() + 0.4 * em, box.centreY(), Anchor.START, palette.text());
        }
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

    private static void paintSample(Pen pen, Layer sample, Box box, Palette palette) {
        double[] line = {box.left(), box.centreY(), box.right(), box.centreY()};
        switch (sample) {
            case Curve curve -> pen.line(Marks.stroke(curve, palette), line);
            case Layer.Traces traces -> pen.line(new Stroke(traces.ink().in(palette), 1.2), line);
            case Layer.Rule rule -> pen.line(new Stroke(rule.ink().in(palette), 1, Dash.DASHED, 1), line);
            case Layer.Band band -> pen.fill(band.ink().in(palette), Marks.SHADE, box.outline());
            case Layer.Bars bars -> pen.fill(bars.ink().in(palette), Marks.BAR_SHADE, box.outline());
            case Layer.Dots dots -> Marks.dot(pen, dots.ink().in(palette), box.centreX(), box.centreY());
            case HeatMap _ -> throw new IllegalArgumentException("A map has a colour bar, not a key");
        }
    }
}
