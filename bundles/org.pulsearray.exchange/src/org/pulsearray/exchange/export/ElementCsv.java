package org.pulsearray.exchange.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pulsearray.design.Placement;
import org.pulsearray.exchange.table.CsvWriter;
import org.pulsearray.exchange.table.NumberText;
import org.pulsearray.solver.api.Vector3;

/**
 * The elements with their final weights, delays and phases. Imported without taper or steering, it gives the same
 * array.
 */
final class ElementCsv {
    private static final List<String> HEADER = List.of(
            "site", "x_m", "y_m", "z_m", "weight", "delay_ps", "normal_x", "normal_y", "normal_z", "roll_deg", "on");

    private ElementCsv() {}

    static void write(List<Placement> placements, Path file) throws IOException {
        // A design with delays alone keeps the columns that it has always had.
        boolean phased = placements.stream()
                .anyMatch(element ->
                        element.phase() != 0 || !element.channel().subarray().isEmpty());
        List<String> header = phased
                ? Stream.concat(HEADER.stream(), Stream.of("phase_deg", "subarray"))
                        .toList()
                : HEADER;
        CsvWriter.write(file, header, csv -> {
            for (Placement element : placements) {
                vector(csv.text(element.site().name()), element.position());
                // A beamformer that reads only the weights must also leave the element silent.
                csv.precise(element.off() ? 0 : element.weight())
                        .precise(NumberText.withoutDust(element.delay() * 1e12, 1));
                vector(csv, element.frame().normal());
                csv.precise(NumberText.withoutDust(
                                Math.toDegrees(element.frame().roll()), 1))
                        .precise(element.off() ? 0 : 1);
                if (phased) {
                    csv.precise(element.phaseDegrees()).text(element.channel().subarray());
                }
                csv.endRow();
            }
        });
    }

    private static void vector(CsvWriter csv, Vector3 vector) throws IOException {
        for (double component : new double[] {vector.x(), vector.y(), vector.z()}) {
            csv.precise(NumberText.withoutDust(component, vector.length()));
        }
    }
}
