package org.pulsearray.plot.draw;

import java.util.Optional;
import org.pulsearray.plot.figure.PlotPoint;

/** The data of a figure, laid out in a box. It keeps its images, so painting it again is quick. */
public interface PlotArea {
    void paint(Pen pen);

    /** Draws what lies over the curves, where a chart has drawn those after {@link #paint}. */
    default void annotate(Pen pen) {}

    /** Draws a cursor over what {@link #paint} drew. */
    void mark(Pen pen, PlotPoint spot);

    /** What lies under a pixel. */
    Optional<PlotPoint> pick(double x, double y);
}
