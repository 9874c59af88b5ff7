package org.pulsearray.plot.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.pulsearray.plot.draw.Box;
import org.pulsearray.plot.draw.Painter;
import org.pulsearray.plot.draw.Pen;
import org.pulsearray.plot.draw.Raster;

/** Draws on a page of a PDF whose coordinates have been set to pixels, with y running down. */
final class PdfPen implements Pen {
    private static final int ROUND_JOIN = 1;

    /** PDF 1.4 promises no larger coordinate. */
    private static final double FARTHEST = 32_767;

    private interface Drawing {
        void run() throws IOException;
    }

    private final PDDocument document;
    private final PDPageContentStream content;
    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();

    PdfPen(PDDocument document, PDPageContentStream content, TrueTypeFont face) throws IOException {
        this.document = document;
        this.content = content;
        font = PDType0Font.load(document, face, true);
        glyphs = face.getUnicodeCmapLookup();
        content.setLineJoinStyle(ROUND_JOIN);
    }

    /** The characters of the texts so far that the font lacks. */
    String missing() {
        return String.join("", missing);
    }

    @Override
    public double em() {
        return Painter.EM;
    }

    /** 384 dots to the inch. */
    @Override
    public double density() {
        return 4;
    }

    @Override
    public double width(String text) {
        try {
            return em() * font.getStringWidth(drawable(text)) / 1000;
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, int colour) {
        double before = anchor == Anchor.START ? 0 : anchor == Anchor.END ? width(text) : width(text) / 2;
        double drop = 0.35 * em();
        Matrix place = anchor == Anchor.UPRIGHT
                ? new Matrix(0, -1, -1, 0, coordinate(x + drop), coordinate(y + before))
                : new Matrix(1, 0, 0, -1, coordinate(x - before), coordinate(y + drop));
        draw(1, () -> {
            content.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
            content.beginText();
            content.setFont(font, (float) em());
            content.setTextMatrix(place);
            content.showText(drawable(text));
            content.endText();
        });
    }

    @Override
    public void line(Stroke stroke, double... points) {
        int[] lengths = stroke.dash().lengths();
        float[] dashes = new float[lengths.length];
        for (int i = 0; i < lengths.length; i++) {
            dashes[i] = lengths[i];
        }
        if (points.length >= 4) {
            draw(stroke.opacity(), () -> {
                int colour = stroke.colour();
                content.setStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
                content.setLineWidth((float) stroke.width());
                content.setLineDashPattern(dashes, 0);
                path(points);
                content.stroke();
            });
        }
    }

    @Override
    public void fill(int colour, double opacity, double... points) {
        if (points.length >= 6) {
            draw(opacity, () -> {
                content.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
                path(points);
                content.fill();
            });
        }
    }

    @Override
    public void image(Raster raster, Box box) {
        draw(1, () -> {
            PDImageXObject image = channels(raster, PDDeviceRGB.INSTANCE, 16, 8, 0);
            if (Arrays.stream(raster.pixels()).anyMatch(dot -> dot >>> 24 != 0xFF)) {
                image.getCOSObject().setItem(COSName.SMASK, channels(raster, PDDeviceGray.INSTANCE, 24));
            }
            float left = coordinate(box.left());
            content.drawImage(
                    image,
                    new Matrix((float) box.width(), 0, 0, (float) -box.height(), left, coordinate(box.bottom())));
        });
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        draw(1, () -> {
            path(box.outline());
            content.clip();
            drawing.run();
        });
    }

    /** Whatever the drawing sets ends with it. */
    private void draw(double opacity, Drawing drawing) {
        try {
            content.saveGraphicsState();
            if (opacity < 1) {
                content.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, PdfPen::translucent));
            }
            drawing.run();
            content.restoreGraphicsState();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private void path(double[] points) throws IOException {
        content.moveTo(coordinate(points[0]), coordinate(points[1]));
        for (int i = 2; i < points.length; i += 2) {
            content.lineTo(coordinate(points[i]), coordinate(points[i + 1]));
        }
    }

    /** An image of the bytes that lie at these shifts in each dot. */
    private PDImageXObject channels(Raster raster, PDColorSpace space, int... shifts) throws IOException {
        var samples = ByteBuffer.allocate(raster.pixels().length * shifts.length);
        for (int dot : raster.pixels()) {
            for (int shift : shifts) {
                samples.put((byte) (dot >> shift));
            }
        }
        var packed = new ByteArrayInputStream(Png.deflated(samples.array()));
        return new PDImageXObject(
                document, packed, COSName.FLATE_DECODE, raster.width(), raster.height(), Byte.SIZE, space);
    }

    /** A letter and its accent are joined first, as the font has them. */
    private String drawable(String text) {
        var known = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(point -> {
            if (Character.isWhitespace(point) || Character.isISOControl(point)) {
                known.append(' ');
            } else if (glyphs.getGlyphId(point) > 0) {
                known.appendCodePoint(point);
            } else {
                missing.add(Character.toString(point));
                known.append('?');
            }
        });
        return known.toString();
    }

    private static PDExtendedGraphicsState translucent(double opacity) {
        var state = new PDExtendedGraphicsState();
        state.setStrokingAlphaConstant((float) opacity);
        state.setNonStrokingAlphaConstant((float) opacity);
        return state;
    }

    private static float part(int colour, int shift) {
        return (colour >> shift & 0xFF) / 255f;
    }

    private static float coordinate(double pixels) {
        return Math.round(100 * Math.clamp(pixels, -FARTHEST, FARTHEST)) / 100f;
    }
}
