package org.pulsearray.tests.response;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Vector3;

/** An elliptically polarised source off the origin, behind a cable. It has no symmetry that could hide a mistake. */
final class ClosedFormAntenna {
    static final double[] FREQUENCIES = {3.0e9, 3.2e9, 3.4e9};
    static final Vector3 CENTRE = new Vector3(0.004, -0.003, 0.006);
    static final double DELAY = 0.5e-9;

    private static final Vector3 REAL_MOMENT = new Vector3(2, 1, -1.5);
    private static final Vector3 IMAGINARY_MOMENT = new Vector3(0, 3, 0);

    private ClosedFormAntenna() {}

    /** Gθ and Gφ. The angles are in degrees and may have any value, with the unit vectors following them. */
    static Phasor[] field(double thetaDegrees, double phiDegrees, double hertz) {
        double theta = Math.toRadians(thetaDegrees);
        double phi = Math.toRadians(phiDegrees);
        var unit = new Vector3(Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta));
        var across = new Vector3(-Math.sin(phi), Math.cos(phi), 0);
        Phasor common = Phasor.polar(
                hertz / 3e9 * (1 + unit.z() / 3), 2 * Math.PI * hertz * (unit.dot(CENTRE) / FreeSpace.C - DELAY));
        return Stream.of(across.cross(unit), across)
                .map(axis -> new Phasor(axis.dot(REAL_MOMENT), axis.dot(IMAGINARY_MOMENT)).times(common))
                .toArray(Phasor[]::new);
    }

    static FarFieldSamples assertHeldBy(PatternTable table, double tolerance) {
        return assertHeldBy(table, tolerance, Vector3.ZERO);
    }

    /** @param shift of the antenna from where {@link #field} has it */
    static FarFieldSamples assertHeldBy(PatternTable table, double tolerance, Vector3 shift) {
        FarFieldSamples samples = FarFieldSamples.unpack(table.getData());
        AngleGrid grid = samples.grid();
        for (int i = 0; i < grid.size() * samples.frequencies().length; i++) {
            int k = i % samples.frequencies().length;
            int column = i / samples.frequencies().length % grid.columns();
            int row = i / samples.frequencies().length / grid.columns();
            double hertz = samples.frequencies()[k];
            double path =
                    new Direction(grid.theta(row), grid.phi(column)).unit().dot(shift);
            Phasor[] expected = field(Math.toDegrees(grid.theta(row)), Math.toDegrees(grid.phi(column)), hertz);
            for (int part = 0; part < 2; part++) {
                Phasor value = expected[part].times(Phasor.polar(1, 2 * Math.PI * hertz * path / FreeSpace.C));
                int at = samples.index(row, column, k) + 2 * part;
                assertEquals(value.real(), samples.field()[at], tolerance, "row " + row + ", column " + column);
                assertEquals(
                        value.imaginary(), samples.field()[at + 1], tolerance, "row " + row + ", column " + column);
            }
        }
        return samples;
    }
}
