package org.pulsearray.plot.draw;

/**
 * How a figure is looked at, whatever its size: the part that is zoomed into and, for a surface, the eye's direction.
 *
 * @param azimuth the eye's φ, in radians
 * @param elevation the eye's angle above the xy plane, in radians
 */
public record Viewpoint(Span across, Span up, double azimuth, double elevation) {
    public static final Viewpoint HOME = new Viewpoint(Span.ALL, Span.ALL, Math.toRadians(35), Math.toRadians(22));

    /** A stretch of the whole, which runs from 0 to 1. */
    public record Span(double start, double length) {
        static final Span ALL = new Span(0, 1);

        public Span {
            start = Math.clamp(start, 0, 1 - length);
        }

        public double end() {
            return start + length;
        }

        /** Magnified, but no shorter than the least length, so that a fraction of this span stays in its place. */
        public Span zoomed(double factor, double fixed, double least) {
            double next = Math.clamp(length / factor, least, 1);
            return new Span(start + fixed * (length - next), next);
        }

        /** Moved by a fraction of its own length. */
        public Span moved(double fraction) {
            return new Span(start + fraction * length, length);
        }
    }

    public boolean isZoomed() {
        return across.length() < 1 || up.length() < 1;
    }

    public Viewpoint showing(Span newAcross, Span newUp) {
        return new Viewpoint(newAcross, newUp, azimuth, elevation);
    }

    public Viewpoint orbited(double sideways, double upwards) {
        return new Viewpoint(
                across, up, azimuth + sideways, Math.clamp(elevation + upwards, -Math.PI / 2, Math.PI / 2));
    }

    /** Where the whole picture lies when the part that is zoomed into fills a box. */
    Box whole(Box box) {
        double width = box.width() / across.length();
        double height = box.height() / up.length();
        return new Box(box.left() - across.start() * width, box.top() - (1 - up.end()) * height, width, height);
    }
}
