package org.pulsearray.plot.draw;

/** A rectangle in pixels, with y running down. */
public record Box(double left, double top, double width, double height) {
    public Box {
        width = Math.max(1, width);
        height = Math.max(1, height);
    }

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public double centreX() {
        return left + width / 2;
    }

    public double centreY() {
        return top + height / 2;
    }

    public Box inset(double fromLeft, double fromTop, double fromRight, double fromBottom) {
        return new Box(left + fromLeft, top + fromTop, width - fromLeft - fromRight, height - fromTop - fromBottom);
    }

    /** The largest square with the same centre. */
    public Box square() {
        double side = Math.min(width, height);
        return new Box(centreX() - side / 2, centreY() - side / 2, side, side);
    }

    /** The corners as x, y, x, y, with the first again at the end. */
    public double[] outline() {
        return new double[] {left, top, right(), top, right(), bottom(), left, bottom(), left, top};
    }
}
