package org.pulsearray.cli.exchange;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.exchange.imports.Column;
import org.pulsearray.exchange.imports.ColumnMeasure;
import org.pulsearray.exchange.imports.Role;
import org.pulsearray.exchange.table.AmbiguityException;
import org.pulsearray.exchange.table.TableFormat;
import org.pulsearray.exchange.table.TableFormat.DecimalMark;
import org.pulsearray.exchange.table.TableFormat.Separator;
import org.pulsearray.exchange.table.UserTable;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;

/**
 * A table on the command line, with the options that every table has under its own prefix.
 *
 * @param flag such as "--positions"
 */
record TableArgument(
        String flag,
        @Nullable String columns,
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable String separator,
        @Nullable String decimal) {
    static final String SHEET = "The sheet of an .xlsx workbook, by name or number.";
    static final String ENCODING = "The encoding, such as windows-1250, if it is not detected.";
    static final String SEPARATOR = "comma, semicolon, tab, bar or space, if it is not detected.";
    static final String DECIMAL = "The decimal mark, point or comma, if the numbers leave a doubt.";

    @FunctionalInterface
    interface Reader<T> {
        T read(UserTable table) throws InputException;
    }

    /** Reads the file, and adds to an ambiguity the option that settles it. */
    <T> T read(Path file, Reader<T> reader) throws InputException {
        var format = new TableFormat(
                charset(),
                named(Separator.values(), "-separator", separator),
                named(DecimalMark.values(), "-decimal", decimal),
                sheet);
        try {
            return reader.read(UserTable.open(file, format));
        } catch (AmbiguityException doubt) {
            throw new InputException(doubt.getMessage() + " " + mend(doubt), doubt);
        }
    }

    List<Column> columns(List<Role> roles) throws InputException {
        String names = columns;
        try {
            return names == null ? List.of() : Column.parse(List.of(names.split(",", -1)), roles);
        } catch (InputException unknown) {
            throw new InputException(flag + "-columns: " + unknown.getMessage(), unknown);
        }
    }

    /** Refuses options that describe a table which was not given. */
    void requireUnused(@Nullable Object... others) throws InputException {
        if (Stream.concat(Arrays.stream(others), Stream.of(columns, sheet, encoding, separator, decimal))
                .anyMatch(Objects::nonNull)) {
            throw new InputException("An option describes the table of " + flag + ", but there is none. Add " + flag
                    + " TABLE, or leave the option out.");
        }
    }

    /** Adds the unit that an option gives, if it is there. */
    static void putUnit(Map<ColumnMeasure, String> units, ColumnMeasure measure, String option, @Nullable String unit)
            throws InputException {
        if (unit != null) {
            if (!measure.accepts(unit)) {
                throw notOneOf(option, unit, measure.units());
            }
            units.put(measure, unit);
        }
    }

    private String mend(AmbiguityException doubt) {
        return switch (doubt.choice()) {
            case ENCODING -> "If it is text, give its encoding with " + flag + "-encoding.";
            case DECIMAL_MARK -> "Give " + flag + "-decimal point or " + flag + "-decimal comma.";
            case SHEET -> "Pick one with " + flag + "-sheet NAME.";
            case COLUMNS ->
                "Name the columns in their order with " + flag + "-columns"
                        + (doubt.example().isEmpty() ? "." : ", such as " + doubt.example() + ".");
            case LENGTH_UNIT -> "Give it with --length-unit.";
            case DELAY_UNIT -> "Give it with --delay-unit.";
            case WEIGHT_UNIT -> "Give it with --weight-unit.";
            case ANGLE_UNIT -> "Give it with " + flag + "-angle-unit.";
            case TIME_UNIT -> "Give it with --time-unit.";
            case PHASE_FREQUENCY ->
                "Give that frequency with --phase-frequency, with" + " its unit, or add --phase-shifters.";
            case SAMPLE_INTERVAL -> "Give that with --sample-interval, with its unit.";
            case CURVE -> "Pick one with --curve, counting from 1.";
            case CHANNEL -> "Pick one with --channel, by name or number.";
        };
    }

    private @Nullable Charset charset() throws InputException {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    flag + "-encoding: " + UnitException.quote(encoding + "")
                            + " is not known. Use a name such as UTF-8, UTF-16LE, windows-1252 or Shift_JIS.",
                    unknown);
        }
    }

    private <E extends Enum<E>> @Nullable E named(E[] values, String suffix, @Nullable String text)
            throws InputException {
        if (text == null) {
            return null;
        }
        List<String> names = Arrays.stream(values)
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(
                switch (text) {
                    case "," -> "comma";
                    case "." -> "point";
                    case ";" -> "semicolon";
                    default -> text.toLowerCase(Locale.ROOT);
                });
        if (index < 0) {
            throw notOneOf(flag + suffix, text, names);
        }
        return values[index];
    }

    private static InputException notOneOf(String option, String text, List<String> known) {
        return new InputException(
                option + ": " + UnitException.quote(text) + " is not known. Use " + String.join(", ", known) + ".");
    }
}
