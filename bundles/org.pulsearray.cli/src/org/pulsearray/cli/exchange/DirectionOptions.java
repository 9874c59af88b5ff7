package org.pulsearray.cli.exchange;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.exchange.imports.ColumnMeasure;
import org.pulsearray.exchange.imports.DirectionImport;
import org.pulsearray.exchange.imports.Hints;
import org.pulsearray.exchange.imports.Imported;
import org.pulsearray.exchange.imports.Role;
import org.pulsearray.model.io.InputException;
import org.pulsearray.solver.api.Direction;
import picocli.CommandLine.Option;

/** The options with which a command takes its directions from a table. */
public final class DirectionOptions {
    @Option(
            names = "--directions",
            paramLabel = "TABLE",
            description = "A table with the columns theta_deg (from +z, not elevation) and phi_deg.")
    private @Nullable Path file;

    @Option(
            names = "--directions-columns",
            paramLabel = "NAMES",
            description = "Its columns in order, such as -,theta_deg,phi_deg.")
    private @Nullable String columns;

    @Option(
            names = "--directions-angle-unit",
            paramLabel = "UNIT",
            description = "For angles without a unit: deg or rad.")
    private @Nullable String angleUnit;

    @Option(names = "--directions-sheet", paramLabel = "SHEET", description = TableArgument.SHEET)
    private @Nullable String sheet;

    @Option(names = "--directions-encoding", paramLabel = "NAME", description = TableArgument.ENCODING)
    private @Nullable String encoding;

    @Option(names = "--directions-separator", paramLabel = "NAME", description = TableArgument.SEPARATOR)
    private @Nullable String separator;

    @Option(names = "--directions-decimal", paramLabel = "MARK", description = TableArgument.DECIMAL)
    private @Nullable String decimal;

    /** Reads the table of {@code --directions}, if there is one, and prints the notes on what it leaves out. */
    public Optional<List<Direction>> directions(PrintWriter notes) throws InputException {
        var table = new TableArgument("--directions", columns, sheet, encoding, separator, decimal);
        Path path = file;
        if (path == null) {
            table.requireUnused(angleUnit);
            return Optional.empty();
        }
        var units = new EnumMap<ColumnMeasure, String>(ColumnMeasure.class);
        TableArgument.putUnit(units, ColumnMeasure.ANGLE, "--directions-angle-unit", angleUnit);
        var hints = new Hints(
                table.columns(Role.OF_DIRECTIONS), units, OptionalDouble.empty(), OptionalDouble.empty(), null);
        Imported<List<Direction>> imported = table.read(path, opened -> DirectionImport.read(opened, hints));
        imported.notes().forEach(note -> notes.println("pulsearray: note: " + note));
        return Optional.of(imported.content());
    }
}
