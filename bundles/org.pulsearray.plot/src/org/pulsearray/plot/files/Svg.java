package org.pulsearray.plot.files;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pulsearray.plot.draw.Box;
import org.pulsearray.plot.draw.Painter;
import org.pulsearray.plot.draw.Pen;
import org.pulsearray.plot.draw.Raster;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.plot.figure.Figure;

/** Draws a figure as SVG. Lines and text stay vectors; maps and surfaces are embedded images. */
public final class Svg implements Pen {
    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    /** One {@code svg} element, which is a whole file and may also stand inside an HTML page. */
    public static String of(Figure figure, Viewpoint view) {
        var svg = new Svg();
        String opening = """
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" role="img" \
                width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" stroke-linejoin="round" \
                font-family="Helvetica, Arial, sans-serif" font-size="%3$s">
                <title>%4$s</title>""";
        svg.write(opening, Painter.WIDTH, Painter.HEIGHT, number(Painter.EM), Markup.escape(figure.title()));
        Painter.paint(figure, view, svg);
        svg.write("</svg>");
        return svg.out.toString();
    }

    @Override
    public double em() {
        return Painter.EM;
    }

    @Override
    public double density() {
        return 2;
    }

    /** An estimate for a Helvetica-like face, on the wide side: the reader's fonts are not known here. */
    @Override
    public double width(String text) {
        return em() * text.codePoints().mapToDouble(Svg::advance).sum();
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, int colour) {
        String placing =
                switch (anchor) {
                    case START -> "";
                    case MIDDLE -> " text-anchor=\"middle\"";
                    case END -> " text-anchor=\"end\"";
                    case UPRIGHT -> " text-anchor=\"middle\" transform=\"rotate(-90 " + points(x, y) + ")\"";
                };
        write(
                "<text x=\"%s\" y=\"%s\" fill=\"#%06x\"%s>%s</text>",
                number(x), number(y + 0.35 * em()), colour, placing, Markup.escape(text));
    }

    @Override
    public void line(Stroke stroke, double... points) {
        if (points.length >= 4) {
            String dashes = stroke.dash().lengths().length == 0
                    ? ""
                    : " stroke-dasharray=\""
                            + points(Arrays.stream(stroke.dash().lengths())
                                    .asDoubleStream()
                                    .toArray()) + "\"";
            write(
                    "<polyline fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\"%s%s points=\"%s\"/>",
                    stroke.colour(), number(stroke.width()), dashes, opacity(stroke.opacity()), points(points));
        }
    }

    @Override
    public void fill(int colour, double opacity, double... points) {
        write("<polygon fill=\"#%06x\"%s points=\"%s\"/>", colour, opacity(opacity), points(points));
    }

    @Override
    public void image(Raster raster, Box box) {
        write(
                "<image %s preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,%s\"/>",
                place(box), Base64.getEncoder().encodeToString(Png.encode(raster)));
    }

    /** An inner viewport clips, and needs no id that could clash with another figure's on the same page. */
    @Override
    public void clipped(Box box, Runnable drawing) {
        write("<svg %s viewBox=\"%s\">", place(box), points(box.left(), box.top(), box.width(), box.height()));
        drawing.run();
        write("</svg>");
    }

    private void write(String format, Object... values) {
        out.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static double advance(int point) {
        if (" .,:;'|!()ijltfrI".indexOf(point) >= 0) {
            return 0.31;
        }
        if (point >= 0x2E80 || "mwMW@%…".indexOf(point) >= 0) {
            return 1;
        }
        return Character.isUpperCase(point) ? 0.74 : 0.57;
    }

    private static String place(Box box) {
        return "x=\"" + number(box.left()) + "\" y=\"" + number(box.top()) + "\" width=\"" + number(box.width())
                + "\" height=\"" + number(box.height()) + "\"";
    }

    private static String opacity(double opacity) {
        return opacity < 1 ? " opacity=\"" + number(opacity) + "\"" : "";
    }

    private static String points(double... values) {
        return Arrays.stream(values).mapToObj(Svg::number).collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
