package org.pulsearray.plot.draw;

import org.pulsearray.plot.Palette;
import org.pulsearray.plot.draw.Pen.Anchor;
import org.pulsearray.plot.draw.Pen.Stroke;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.PolarFigure;

/** What surrounds a plot: the title and the legend above it, and the colour bar to its right. */
public final class PlotSurround {
    private static final double TITLE = 1.5;
    private static final double BAR_GAP = 0.9;
    private static final double SIDE_LEGEND = 12;
    private static final double WIDEST_SIDE_LEGEND = 20;

    /** How much wider than high a disc with its scales is. */
    private static final double DISC_SURROUND = 11;

    private final Figure figure;
    private final Box page;
    private final Legend legend;
    private final double legendWidth;
    private final Box body;

    public PlotSurround(Figure figure, Pen pen, double width, double height) {
        this.figure = figure;
        double em = pen.em();
        page = new Box(0, 0, width, height).inset(0.7 * em, 0.3 * em, 0.7 * em, 0.2 * em);
        // A disc in a low, wide figure needs the height more than the width.
        double spare = Math.min(WIDEST_SIDE_LEGEND * em, width - height - DISC_SURROUND * em);
        var side = new Legend(figure, pen, Math.max(spare, SIDE_LEGEND * em));
        boolean beside = figure instanceof PolarFigure
                && spare >= SIDE_LEGEND * em
                && side.height() <= page.height() - TITLE * em;
        legendWidth = beside ? spare : 0;
        legend = beside ? side : new Legend(figure, pen, page.width());
        double bar = figure.heat()
                .map(heat -> (BAR_GAP + 1) * em + ruler(heat, em).breadth(pen))
                .orElse(0.0);
        body = page.inset(0, TITLE * em + (beside ? 0 : legend.height()), bar + legendWidth, 0);
    }

    /** The size of text that suits a figure of some size, in pixels. */
    public static double em(double width, double height) {
        return Math.clamp(Math.floor(Math.min(width / 70, height / 42)), 8, 11) * 4 / 3;
    }

    /** The room for the plot and its axes. */
    public Box body() {
        return body;
    }

    /**
     * @param plot what the colour bar is as high as
     * @param right where the plot and its axes end
     */
    public void paint(Pen pen, Palette palette, Box plot, double right) {
        double em = pen.em();
        String title = pen.fitted(figure.title(), page.width());
        pen.text(title, page.left(), page.top() + TITLE * em / 2, Anchor.START, palette.mutedText());
        legend.paint(pen, legendWidth > 0 ? body.right() : page.left(), page.top() + TITLE * em, palette);
        figure.heat().ifPresent(heat -> {
            var bar = new Box(Math.rint(right + BAR_GAP * em), plot.top(), Math.rint(em), plot.height());
            int[] shades = HeatImage.shades(heat.colours());
            Raster raster = Raster.covering(bar, 1);
            for (int dot = 0; dot < raster.pixels().length; dot++) {
                int row = dot / raster.width();
                raster.pixels()[dot] = shades[shades.length - 1 - row * shades.length / raster.height()];
            }
            pen.image(raster, bar);
            pen.line(new Stroke(palette.axis(), 1), bar.outline());
            ruler(heat, em).paintBeside(pen, bar, true, palette.text(), palette);
        });
    }

    /** As {@link #paint(Pen, Palette, Box, double)}, around a plot that has no frame. */
    public void paint(Pen pen, Palette palette) {
        paint(pen, palette, body.inset(0, pen.em(), 0, 2.5 * pen.em()), body.right());
    }

    private TickedAxis ruler(HeatMap heat, double em) {
        return TickedAxis.vertical(heat.scale(), page.height() - 6 * em, em);
    }
}
