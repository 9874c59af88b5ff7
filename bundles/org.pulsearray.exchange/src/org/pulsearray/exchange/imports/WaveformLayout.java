package org.pulsearray.exchange.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.exchange.table.AmbiguityException;
import org.pulsearray.exchange.table.Choice;
import org.pulsearray.exchange.table.Heading;
import org.pulsearray.exchange.table.UserTable;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;

/** Which columns of a record are its time and its channels, and what its preamble says about the time. */
public final class WaveformLayout {
    /** No one gives steps as short as this in a unit other than the second. */
    private static final double SURELY_SECONDS = 1e-7;

    /** "CH1", "Channel A (mV)" or "C2 in V", around the channel's number or letter. */
    private static final String NUMBERED = "(?i)(ch|channel|c)? ?%s(V|[ _(\\[].*)?";

    /** The same with at most a unit after it, which "CH2 Peak Detect" is not. */
    private static final String BARE = "(?i)(ch|channel|c)? ?%s(([ _]| in )?m?[VA]| ?[(\\[].*)?";

    private final UserTable table;
    private final Preamble preamble;
    private final List<Heading> header;
    private final List<Integer> axes = new ArrayList<>();
    private final List<Integer> channels = new ArrayList<>();

    public WaveformLayout(UserTable table) {
        this.table = table;
        this.preamble = new Preamble(table);
        this.header = table.header(heading -> Role.of(heading, Role.OF_WAVEFORMS) != Role.IGNORED);
        List<Integer> numeric = table.numericColumns();
        IntStream.range(0, header.size())
                .filter(column -> numeric.contains(column)
                        ? namedRole(column) != Role.VALUE
                        : header.get(column).name().equals("time")
                                && Quantity.TIME.hasUnit(header.get(column).unit()))
                .forEach(axes::add);
        // Channels that are saved side by side have no names but the same times.
        if (axes.isEmpty() && numeric.size() > 1) {
            numeric.stream()
                    .filter(this::rises)
                    .findFirst()
                    .or(() -> numeric.stream()
                            .filter(_ -> statedInterval().isEmpty())
                            .findFirst())
                    .ifPresent(first -> numeric.stream()
                            .filter(column -> repeats(column, first))
                            .forEach(axes::add));
        }
        numeric.stream().filter(column -> !axes.contains(column)).forEach(channels::add);
        // A channel with hardly a readable number is still the channel, and its first bad cell is the error.
        if (channels.isEmpty()) {
            IntStream.range(0, header.size())
                    .filter(column ->
                            !axes.contains(column) && !header.get(column).text().isEmpty())
                    .findFirst()
                    .ifPresent(channels::add);
        }
    }

    List<Heading> header() {
        return header;
    }

    /** For each column its heading, or for a channel the name that the preamble gives it. */
    public List<String> titles() {
        return IntStream.range(0, header.size())
                .mapToObj(column -> channels.contains(column)
                        ? channelName(column)
                        : header.get(column).text())
                .toList();
    }

    /** The names of the channels, from left to right. */
    public List<String> channels() {
        return channels.stream().map(this::channelName).toList();
    }

    /** The columns with one channel, counted from 0, and its time in use. */
    public List<Column> columns(int channel) {
        var columns = new ArrayList<Column>();
        header.forEach(heading -> columns.add(new Column(Role.IGNORED, heading.unit())));
        if (channel >= channels.size()) {
            return columns;
        }
        int value = channels.get(channel);
        columns.set(value, new Column(Role.VALUE, header.get(value).unit()));
        List<Integer> times =
                axes.stream().filter(axis -> namedRole(axis) != Role.INDEX).toList();
        (times.isEmpty() ? axes : times)
                .stream()
                        .reduce((left, right) -> right < value ? right : left)
                        .ifPresent(axis -> columns.set(axis, axisColumn(axis)));
        return columns;
    }

    /** The channel, counted from 0, that a name or a number from 1 stands for. A single one needs neither. */
    int channel(@Nullable String wanted) throws AmbiguityException {
        List<String> names = channels();
        String list = String.join(
                ", ", names.stream().limit(16).map(UnitException::quote).toList());
        if (wanted == null) {
            if (names.size() > 1) {
                throw new AmbiguityException(
                        table.name() + ": it has " + names.size() + " channels: " + list + ".", Choice.CHANNEL);
            }
            return 0;
        }
        String quoted = Pattern.quote(wanted.strip());
        // Where channels have numbers of their own, a number is never a place in the file.
        boolean numbered = names.stream().anyMatch(name -> name.matches(NUMBERED.formatted("\\d+")));
        int twin = -1;
        for (var test : List.<IntPredicate>of(
                i -> names.get(i).equalsIgnoreCase(wanted.strip()),
                i -> Heading.of(names.get(i)).name().equalsIgnoreCase(wanted.strip()),
                i -> names.get(i).matches(BARE.formatted(quoted)),
                i -> names.get(i).matches(NUMBERED.formatted(quoted)),
                i -> !numbered && wanted.equals(Integer.toString(i + 1)))) {
            int[] matches = IntStream.range(0, names.size()).filter(test).toArray();
            if (matches.length == 1) {
                return matches[0];
            }
            twin = twin < 0 && matches.length > 1 ? matches[0] : twin;
        }
        if (twin >= 0) {
            throw new AmbiguityException(
                    table.name() + ": " + UnitException.quote(wanted) + " fits several of its channels: " + list
                            + ". Leave the channel out.",
                    Choice.COLUMNS,
                    new ColumnNames(table, columns(twin), columns(twin)).text());
        }
        throw new AmbiguityException(
                table.name() + ": " + UnitException.quote(wanted) + " is not one of its channels: " + list + ".",
                Choice.CHANNEL);
    }

    /** The time between samples that the preamble gives, in seconds. */
    OptionalDouble statedInterval() {
        OptionalDouble interval = stated(
                "(sampl(e|ing) ?(interval|period)|(x|t|time|horizontal)? ?(inc|increment|step)|dt|delta ?t)",
                Quantity.TIME,
                statedUnit().isEmpty() ? "s" : statedUnit());
        return (interval.isPresent()
                        ? interval.stream()
                        : stated("sampl(e|ing) ?(rate|frequency)", Quantity.FREQUENCY, "Hz").stream()
                                .map(rate -> 1 / rate))
                .filter(step -> step > 0 && Double.isFinite(step))
                .findFirst();
    }

    /** The time of sample 0 that the preamble gives, in seconds. */
    double statedStart() {
        return stated("start( time)?|t0|x ?(org|origin|start|zero)", Quantity.TIME, "s")
                .orElse(0);
    }

    private OptionalDouble stated(String names, Quantity quantity, String usualUnit) {
        return preamble.all(names).stream()
                .flatMapToDouble(setting -> parsed(
                        quantity,
                        setting.value().replaceFirst("(?i)Sa?/s$", "Hz"),
                        quantity.hasUnit(setting.key().unit()) ? setting.key().unit() : usualUnit)
                        .stream())
                .findFirst();
    }

    private String statedUnit() {
        return preamble.unit("(horizontal|x|time|x axis) ?units?", ColumnMeasure.TIME)
                .orElse("");
    }

    private Role namedRole(int column) {
        Heading heading = header.get(column);
        Role role = Role.of(heading, Role.OF_WAVEFORMS);
        if (Quantity.TIME.hasUnit(heading.unit())) {
            return Role.TIME;
        }
        // "I" may be an index or a current, and "x" a time or a signal.
        boolean laterX =
                heading.name().equals("x") && column > table.numericColumns().getFirst() && !rises(column);
        return role == Role.TIME && !laterX || role == Role.INDEX && counts(column) ? role : Role.VALUE;
    }

    private Column axisColumn(int column) {
        String unit = header.get(column).unit();
        boolean countsSteps = counts(column)
                && !Quantity.TIME.hasUnit(unit)
                && (statedInterval().isPresent()
                        || table.preamble().stream()
                                .anyMatch(row -> row.cell(column).equalsIgnoreCase("sequence")));
        if (namedRole(column) == Role.INDEX || countsSteps) {
            return new Column(Role.INDEX, "");
        }
        unit = unit.isEmpty() ? statedUnit() : unit;
        double[] times = sample(column);
        double step = times.length < 2 ? 1 : (times[times.length - 1] - times[0]) / (times.length - 1);
        boolean spice = header.stream().anyMatch(heading -> heading.text().matches("(?i)[VI]x?\\(\\w{2,}.*\\)"))
                && header.get(column).text().equals("time")
                && step < 1e-3;
        return new Column(Role.TIME, unit.isEmpty() && (Math.abs(step) < SURELY_SECONDS || spice) ? "s" : unit);
    }

    private String channelName(int column) {
        String name = header.get(column).text();
        return !name.isEmpty()
                ? name
                : preamble.all("source").stream()
                        .filter(source -> source.column() < column)
                        .reduce((_, nearer) -> nearer)
                        .map(Preamble.Setting::value)
                        .orElse("Channel " + (channels.indexOf(column) + 1));
    }

    private boolean repeats(int column, int first) {
        return table.sample().stream().allMatch(row -> row.cell(column).equals(row.cell(first)));
    }

    private boolean rises(int column) {
        double[] values = sample(column);
        return values.length > 1
                && values[0] < values[values.length - 1]
                && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    }

    private boolean counts(int column) {
        double[] values = sample(column);
        return IntStream.range(0, values.length).allMatch(i -> values[i] == Math.rint(values[0]) + i);
    }

    private double[] sample(int column) {
        return table.sample().stream()
                .flatMapToDouble(row -> parsed(Quantity.NUMBER, row.cell(column).replace(',', '.'), "").stream())
                .toArray();
    }

    private static OptionalDouble parsed(Quantity quantity, String text, String unit) {
        try {
            return OptionalDouble.of(quantity.parse(text, unit));
        } catch (UnitException somethingElse) {
            return OptionalDouble.empty();
        }
    }
}
