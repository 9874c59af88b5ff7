package org.pulsearray.exchange.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pulsearray.analysis.solving.PatternResult;
import org.pulsearray.exchange.table.CsvWriter;
import org.pulsearray.solver.api.Direction;

/** The pattern as a table, one row for each direction in the order in which they were asked for. */
public final class PatternCsv {
    private static final List<String> HEADER = List.of(
            "theta_deg", "phi_deg", "energy_J_per_sr", "directivity_dB", "fidelity", "effective_directivity_dB");

    private PatternCsv() {}

    public static void write(PatternResult result, Path file) throws IOException {
        CsvWriter.write(file, HEADER, csv -> {
            for (int i = 0; i < result.size(); i++) {
                Direction direction = result.directions().get(i);
                csv.precise(Math.toDegrees(direction.theta()))
                        .precise(Math.toDegrees(direction.phi()))
                        .number(result.energy(i))
                        .number(result.directivity(i))
                        .number(result.fidelity(i))
                        .number(result.effectiveDirectivity(i))
                        .endRow();
            }
        });
    }
}
