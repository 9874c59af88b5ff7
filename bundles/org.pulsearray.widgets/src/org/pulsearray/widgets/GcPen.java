package org.pulsearray.widgets;

import java.util.Arrays;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.pulsearray.plot.draw.Box;
import org.pulsearray.plot.draw.Pen;
import org.pulsearray.plot.draw.Raster;

/** Draws figures on the screen, or on an image. */
public record GcPen(GC gc, double em, double density) implements Pen {
    private static final int OPAQUE = 255;

    public GcPen {
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setInterpolation(SWT.HIGH);
        gc.setFont(font(em));
    }

    /** The system's face in a size in pixels. JFace keeps it until the display goes. */
    public static Font font(double em) {
        String key = GcPen.class.getName() + em;
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            int points = (int) Math.round(SWT.getPlatform().equals("cocoa") ? em : em * 3 / 4);
            FontDescriptor sized = JFaceResources.getDefaultFontDescriptor().setHeight(points);
            JFaceResources.getFontRegistry().put(key, sized.getFontData());
        }
        return JFaceResources.getFont(key);
    }

    @Override
    public double width(String text) {
        return gc.stringExtent(text).x;
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, int colour) {
        gc.setForeground(Theme.colour(colour));
        Point size = gc.stringExtent(text);
        if (anchor == Anchor.UPRIGHT) {
            var transform = new Transform(gc.getDevice());
            gc.getTransform(transform);
            transform.rotate(-90);
            gc.setTransform(transform);
            gc.drawString(text, round(-y - size.x / 2.0), round(x - size.y / 2.0), true);
            transform.rotate(90);
            gc.setTransform(transform);
            transform.dispose();
        } else {
            double share = anchor == Anchor.START ? 0 : anchor == Anchor.MIDDLE ? 0.5 : 1;
            gc.drawString(text, round(x - share * size.x), round(y - size.y / 2.0), true);
        }
    }

    @Override
    public void line(Stroke stroke, double... points) {
        if (points.length >= 4) {
            gc.setForeground(Theme.colour(stroke.colour()));
            gc.setLineAttributes(new LineAttributes((float) stroke.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND));
            gc.setLineDash(stroke.dash().lengths());
            trace(points, stroke.opacity(), false);
            gc.setLineDash(new int[0]);
        }
    }

    @Override
    public void fill(int colour, double opacity, double... points) {
        gc.setBackground(Theme.colour(colour));
        trace(points, opacity, true);
    }

    @Override
    public void image(Raster raster, Box box) {
        int[] pixels = raster.pixels();
        var data = new ImageData(raster.width(), raster.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        data.setPixels(0, 0, pixels.length, pixels, 0);
        if (Arrays.stream(pixels).anyMatch(pixel -> pixel == 0)) {
            data.alphaData = new byte[pixels.length];
            for (int i = 0; i < pixels.length; i++) {
                data.alphaData[i] = (byte) (pixels[i] >>> 24);
            }
        }
        var image = new Image(gc.getDevice(), data);
        Rectangle to = rectangle(box);
        gc.drawImage(image, 0, 0, raster.width(), raster.height(), to.x, to.y, to.width, to.height);
        image.dispose();
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        Rectangle before = gc.getClipping();
        gc.setClipping(rectangle(box).intersection(before));
        drawing.run();
        gc.setClipping(before);
    }

    public static Rectangle rectangle(Box box) {
        int left = round(box.left());
        int top = round(box.top());
        return new Rectangle(left, top, round(box.right()) - left, round(box.bottom()) - top);
    }

    private void trace(double[] points, double opacity, boolean filled) {
        var path = new Path(gc.getDevice());
        path.moveTo((float) points[0], (float) points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo((float) points[i], (float) points[i + 1]);
        }
        gc.setAlpha(round(opacity * OPAQUE));
        if (filled) {
            gc.fillPath(path);
        } else {
            gc.drawPath(path);
        }
        gc.setAlpha(OPAQUE);
        path.dispose();
    }

    private static int round(double value) {
        return (int) Math.round(value);
    }
}
