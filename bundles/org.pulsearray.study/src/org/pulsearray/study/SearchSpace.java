package org.pulsearray.study;

import java.util.List;
import org.pulsearray.solver.api.ArrayElement;

/** The arrays that an optimisation may try, as points of a cube with edges from 0 to 1. */
interface SearchSpace {
    /** The point of the design as it stands, or the nearest to it. */
    double[] start();

    /** The elements at a point, in the design's order. */
    List<ArrayElement> at(double[] point);

    /** How far these elements are from being allowed; 0 if they are. */
    default double violation(List<ArrayElement> elements) {
        return 0;
    }

    /** A power of ten that is about a millionth of a size. Results are rounded to it, to stay readable. */
    static double grain(double size) {
        return StrictMath.pow(10, Math.floor(StrictMath.log10(size)) - 5);
    }
}
