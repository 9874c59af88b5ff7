package org.pulsearray.plot.draw;

import java.util.Optional;
import org.pulsearray.plot.figure.Spot;

/** The data of a figure, laid out in a box. It keeps its images, so painting it again is quick. */
public interface Body {
    void paint(Pen pen);

    /** Draws a cursor over what {@link #paint} drew. */
    void mark(Pen pen, Spot spot);

    /** What lies under a pixel. */
    Optional<Spot> pick(double x, double y);
}
