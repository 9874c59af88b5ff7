package org.pulsearray.exchange.export;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pulsearray.design.SphereGrid;
import org.pulsearray.exchange.export.Dataset.Series;
import org.pulsearray.model.io.AtomicFile;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.PatternResult;

/**
 * The pattern as a closed surface in VTK's legacy format. Its radius runs from 0 at 40 dB below the peak to 1 at the
 * peak. The file is binary, because VTK's text reader stops at NaN.
 */
final class PatternVtk {
    private static final double RANGE_DB = 40;
    /** A null's −∞ would leave ParaView without a colour scale. */
    private static final double FLOOR_DB = -100;

    private static final int QUAD = 9;

    private PatternVtk() {}

    static void write(PatternResult result, SphereGrid grid, Path file) throws IOException {
        AtomicFile.write(file, stream -> {
            var out = new DataOutputStream(stream);
            out.writeBytes("# vtk DataFile Version 3.0\nPulseArray pattern\nBINARY\nDATASET UNSTRUCTURED_GRID\n");
            points(out, result);
            cells(out, grid);
            out.writeBytes("\nPOINT_DATA " + grid.size());
            // The first array is the one that ParaView colours by.
            for (Series series : Datasets.of(result).series().stream()
                    .sorted(Comparator.comparing(one -> !one.name().equals("directivity_dB")))
                    .toList()) {
                out.writeBytes("\nSCALARS " + series.name() + " double 1\nLOOKUP_TABLE default\n");
                for (int i = 0; i < grid.size(); i++) {
                    out.writeDouble(Math.max(FLOOR_DB, series.values().applyAsDouble(i)));
                }
            }
            out.write('\n');
        });
    }

    private static void points(DataOutputStream out, PatternResult result) throws IOException {
        double peak = IntStream.range(0, result.size())
                .mapToDouble(result::directivity)
                .reduce(FLOOR_DB, Math::max);
        out.writeBytes("POINTS " + result.size() + " float\n");
        for (int i = 0; i < result.size(); i++) {
            double radius = Math.max(0, 1 + (result.directivity(i) - peak) / RANGE_DB);
            Vector3 point = result.directions().get(i).unit().times(radius);
            out.writeFloat((float) point.x());
            out.writeFloat((float) point.y());
            out.writeFloat((float) point.z());
        }
    }

    private static void cells(DataOutputStream out, SphereGrid grid) throws IOException {
        int count = (grid.rows() - 1) * grid.columns();
        out.writeBytes("\nCELLS " + count + " " + 5 * count + "\n");
        for (int row = 0; row + 1 < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                int next = (column + 1) % grid.columns();
                out.writeInt(4);
                out.writeInt(grid.index(row, column));
                out.writeInt(grid.index(row + 1, column));
                out.writeInt(grid.index(row + 1, next));
                out.writeInt(grid.index(row, next));
            }
        }
        out.writeBytes("\nCELL_TYPES " + count + "\n");
        for (int i = 0; i < count; i++) {
            out.writeInt(QUAD);
        }
    }
}
