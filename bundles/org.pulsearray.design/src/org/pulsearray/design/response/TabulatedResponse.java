package org.pulsearray.design.response;

import java.util.OptionalDouble;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.tables.PackedNumbers;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.ResponseBounds;
import org.pulsearray.solver.api.Vector3;

/**
 * The response of an imported pattern G: h = G √R / 2 · 4π / (−jωμ0). Making one is quick; the table is unpacked when
 * it is first asked for a value.
 *
 * @param firstPort the first table of the same array, or this one
 * @param ohms the port's impedance R
 * @param position the element's, as seen from the point that the table's phases refer to
 */
public record TabulatedResponse(
        PackedNumbers data, PackedNumbers firstPort, double ohms, boolean driveKnown, Vector3 position)
        implements ElementResponse {
    /** A table whose phases refer to the element's own position. */
    public static TabulatedResponse of(PatternTable table) {
        return of(table, table, Vector3.ZERO);
    }

    static TabulatedResponse of(PatternTable table, PatternTable firstPort, Vector3 position) {
        return new TabulatedResponse(
                table.getData(), firstPort.getData(), table.getPortImpedance(), table.isDriveKnown(), position);
    }

    /** The delay, in seconds, from the port to the phase centre. The table tells it only to within 1 / Δf. */
    public double bulkDelay() {
        return spline().centre.delay();
    }

    /** Where the radiation seems to come from, in metres from the point that the table's phases refer to. */
    public Vector3 phaseCentre() {
        return spline().centre.point();
    }

    @Override
    public Sampler sampler(double lowest, double spacing, int count) {
        PatternSpline spline = spline();
        var centre = new PhaseCentre(spline.centre.point().minus(position), spline.centre.delay());
        return new TableSampler(spline, centre, 2 * Math.PI * Math.sqrt(ohms) / FreeSpace.MU0, lowest, spacing, count);
    }

    @Override
    public double reach() {
        return phaseCentre().minus(position).length() + spline().radius();
    }

    @Override
    public ResponseBounds bounds() {
        return boundsOf(spline().frequencies(), bulkDelay());
    }

    @Override
    public OptionalDouble portImpedance() {
        return driveKnown ? OptionalDouble.of(ohms) : OptionalDouble.empty();
    }

    PatternSpline spline() {
        return PatternSplines.of(data, firstPort);
    }

    /** A step Δf resolves 1 / Δf of time, and a spline passes little beyond that. */
    static ResponseBounds boundsOf(double[] frequencies, double delay) {
        double half = 1 / BulkDelay.usualStep(frequencies);
        return new ResponseBounds(
                2 * Math.PI * frequencies[0],
                2 * Math.PI * frequencies[frequencies.length - 1],
                delay - half,
                delay + half);
    }
}
