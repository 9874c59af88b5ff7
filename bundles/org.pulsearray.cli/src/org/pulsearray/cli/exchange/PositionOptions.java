package org.pulsearray.cli.exchange;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.cli.Flags;
import org.pulsearray.exchange.imports.Column;
import org.pulsearray.exchange.imports.ColumnMeasure;
import org.pulsearray.exchange.imports.ElementImport;
import org.pulsearray.exchange.imports.Hints;
import org.pulsearray.exchange.imports.Imported;
import org.pulsearray.exchange.imports.Role;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;
import picocli.CommandLine.Option;

/** The table of elements, and what settles any doubt about it. */
final class PositionOptions {
    @Option(
            names = "--positions",
            paramLabel = "TABLE",
            description = "A text or .xlsx table of elements: x, y and z, and optionally weight, delay and normal.")
    private @Nullable Path file;

    @Option(
            names = "--positions-columns",
            paramLabel = "NAMES",
            description = "Its columns in order, such as -,x_mm,y_mm,weight_dB. A coordinate left out is 0.")
    private @Nullable String columns;

    @Option(names = "--length-unit", paramLabel = "UNIT", description = "For positions without a unit, such as mm.")
    private @Nullable String lengthUnit;

    @Option(names = "--delay-unit", paramLabel = "UNIT", description = "For delays without a unit, such as ps.")
    private @Nullable String delayUnit;

    @Option(names = "--weight-unit", paramLabel = "UNIT", description = "For weights without a unit: linear or dB.")
    private @Nullable String weightUnit;

    @Option(
            names = "--positions-angle-unit",
            paramLabel = "UNIT",
            description = "For phases and rolls without a unit: deg or rad.")
    private @Nullable String angleUnit;

    @Option(
            names = "--phase-frequency",
            paramLabel = "F",
            description = "The frequency at which a phase column holds. A negative phase is a delay.")
    private @Nullable String phaseFrequency;

    @Option(names = "--phase-shifters", description = "Take a phase column as phases, the same at every frequency.")
    private boolean shifters;

    @Option(names = "--positions-sheet", paramLabel = "SHEET", description = TableArgument.SHEET)
    private @Nullable String sheet;

    @Option(names = "--positions-encoding", paramLabel = "NAME", description = TableArgument.ENCODING)
    private @Nullable String encoding;

    @Option(names = "--positions-separator", paramLabel = "NAME", description = TableArgument.SEPARATOR)
    private @Nullable String separator;

    @Option(names = "--positions-decimal", paramLabel = "MARK", description = TableArgument.DECIMAL)
    private @Nullable String decimal;

    Optional<Imported<ListLayout>> read() throws InputException {
        var table = new TableArgument("--positions", columns, sheet, encoding, separator, decimal);
        Path path = file;
        if (path == null) {
            table.requireUnused(lengthUnit, delayUnit, weightUnit, angleUnit, phaseFrequency, shifters ? "" : null);
            return Optional.empty();
        }
        var units = new EnumMap<ColumnMeasure, String>(ColumnMeasure.class);
        TableArgument.putUnit(units, ColumnMeasure.LENGTH, "--length-unit", lengthUnit);
        TableArgument.putUnit(units, ColumnMeasure.DELAY, "--delay-unit", delayUnit);
        TableArgument.putUnit(units, ColumnMeasure.WEIGHT, "--weight-unit", weightUnit);
        TableArgument.putUnit(units, ColumnMeasure.ANGLE, "--positions-angle-unit", angleUnit);
        Flags.refuseBoth("--phase-frequency", phaseFrequency != null, "--phase-shifters", shifters);
        List<Column> named = table.columns(Role.OF_ELEMENTS);
        OptionalDouble frequency = QuantityOption.positive(Quantity.FREQUENCY, "--phase-frequency", phaseFrequency);
        return Optional.of(table.read(path, opened -> {
            List<Column> roles = shifters
                    ? ElementImport.withShifters(named.isEmpty() ? ElementImport.columns(opened) : named)
                    : named;
            if (shifters && roles.stream().noneMatch(column -> column.role() == Role.SHIFTER)) {
                throw new InputException("--phase-shifters: " + path + " has no column of phases."
                        + " Name one with --positions-columns, or leave the option out.");
            }
            return ElementImport.read(opened, new Hints(roles, units, frequency, OptionalDouble.empty(), null));
        }));
    }
}
