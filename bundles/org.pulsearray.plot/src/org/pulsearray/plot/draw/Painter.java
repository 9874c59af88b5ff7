package org.pulsearray.plot.draw;

import org.pulsearray.plot.Palette;
import org.pulsearray.plot.draw.Pen.Stroke;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.PolarFigure;
import org.pulsearray.plot.figure.SurfaceFigure;
import org.pulsearray.plot.figure.XyFigure;

/** Draws a whole figure for a file: on white, whatever the theme, and in one size. */
public final class Painter {
    public static final int WIDTH = 680;
    public static final int HEIGHT = 440;
    public static final double EM = 40 / 3.0;

    private static final Palette PAPER = Palette.LIGHT;

    private Painter() {}

    public static void paint(Figure figure, Viewpoint view, Pen pen) {
        pen.fill(PAPER.background(), 1, new Box(0, 0, WIDTH, HEIGHT).outline());
        var sheet = new PlotSurround(figure, pen, WIDTH, HEIGHT);
        switch (figure) {
            case XyFigure xy -> paintCartesian(xy, view, pen, sheet);
            case PolarFigure polar -> {
                new PolarBody(polar, view, sheet.body(), PAPER, EM).paint(pen);
                sheet.paint(pen, PAPER);
            }
            case SurfaceFigure surface -> {
                new SurfaceBody(surface, view, sheet.body(), PAPER, EM, pen.density()).paint(pen);
                sheet.paint(pen, PAPER);
            }
        }
    }

    private static void paintCartesian(XyFigure figure, Viewpoint view, Pen pen, PlotSurround sheet) {
        Box room = sheet.body().inset(0, 0.6 * EM, 0, TickedAxis.TICK + 3.1 * EM);
        CartesianAxes axes = CartesianAxes.of(figure, view, room);
        TickedAxis left = TickedAxis.vertical(axes.y(), room.height(), EM);
        TickedAxis right = TickedAxis.vertical(axes.second(), room.height(), EM);
        double margin = figure.second() == null ? EM : right.breadth(pen);
        Box inner = room.inset(left.breadth(pen), 0, margin, 0);
        Box box = figure.square() ? inner.square() : inner;
        CartesianAxes plane = CartesianAxes.of(figure, view, box);
        TickedAxis below = TickedAxis.horizontal(plane.x(), box.width(), EM);
        if (figure.heat().isEmpty()) {
            var grid = new Stroke(PAPER.grid(), 1);
            for (double tick : below.ticks()) {
                pen.line(grid, plane.pixelX(tick), box.top(), plane.pixelX(tick), box.bottom());
            }
            for (double tick : left.ticks()) {
                pen.line(grid, box.left(), plane.pixelY(tick), box.right(), plane.pixelY(tick));
            }
        }
        new XyBody(figure, plane, PAPER, true).paint(pen);
        below.paintBelow(pen, box, PAPER);
        left.paintBeside(pen, box, false, TickedAxis.ink(figure, false).in(PAPER), PAPER);
        if (figure.second() != null) {
            right.paintBeside(pen, box, true, TickedAxis.ink(figure, true).in(PAPER), PAPER);
        }
        sheet.paint(pen, PAPER, box, box.right() + margin);
    }
}
