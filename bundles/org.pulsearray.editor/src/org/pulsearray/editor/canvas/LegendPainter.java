package org.pulsearray.editor.canvas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.eclipse.swt.graphics.Rectangle;
import org.pulsearray.design.Placement;
import org.pulsearray.model.units.Ticks;
import org.pulsearray.plot.Palette;

/** The colour bar right of the plot, and the sign of the elements that are off. */
final class LegendPainter {
    private static final int BAR_WIDTH = 10;
    private static final int MOST_HEIGHT = 220;

    private LegendPainter() {}

    static void paint(OverlayPen pen, Rectangle plot, ColourScale colours, List<Placement> elements, Palette palette) {
        int x = plot.x + plot.width + 10;
        AxisUnit unit = colours.colouring() == Colouring.DELAY
                ? AxisUnit.ofTime(Math.max(-colours.least(), colours.most()))
                : new AxisUnit(colours.colouring() == Colouring.PHASE ? "°" : "", 1);
        pen.text(unit.title(colours.colouring().label), x - 2, plot.y, 0, 0, palette.text());
        int top = plot.y + pen.lineHeight() + 12;
        int height =
                colours.isUniform() ? BAR_WIDTH : Math.clamp(plot.height - 4 * pen.lineHeight() - 12, 20, MOST_HEIGHT);
        for (int row = 0; row < height; row++) {
            pen.box(x, top + row, BAR_WIDTH, 1, 255, colours.at(colours.isUniform() ? 0.5 : 1 - row / (height - 1.0)));
        }
        if (colours.isUniform()) {
            double value = new BigDecimal(colours.most(), new MathContext(4)).doubleValue();
            pen.text("all " + unit.number(value), x + BAR_WIDTH + 5, top + height / 2.0, 0, 0.5, palette.mutedText());
        } else {
            double span = colours.most() - colours.least();
            double step = colours.colouring() == Colouring.PHASE
                    ? 90
                    : Ticks.step(span * Math.min(0.4, 1.6 * pen.lineHeight() / height));
            for (double value : Ticks.between(colours.least(), colours.most(), step)) {
                double y = top + (height - 1) * (colours.most() - value) / span;
                pen.line(x + BAR_WIDTH, y, x + BAR_WIDTH + 2, y, 1, palette.axis());
                pen.text(unit.number(value), x + BAR_WIDTH + 6, y, 0, 0.5, palette.mutedText());
            }
        }
        if (elements.stream().anyMatch(Placement::off)) {
            int y = top + height + pen.lineHeight() + 4;
            pen.circle(x + 5, y, 5, 1, palette.axis());
            pen.line(x + 2, y - 3, x + 8, y + 3, 1, palette.axis());
            pen.line(x + 2, y + 3, x + 8, y - 3, 1, palette.axis());
            pen.text("off", x + BAR_WIDTH + 5, y, 0, 0.5, palette.mutedText());
        }
    }
}
