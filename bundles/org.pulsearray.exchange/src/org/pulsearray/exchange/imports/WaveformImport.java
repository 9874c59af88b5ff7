package org.pulsearray.exchange.imports;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.design.pulse.Conditioning;
import org.pulsearray.design.pulse.Recording;
import org.pulsearray.exchange.table.AmbiguityException;
import org.pulsearray.exchange.table.Choice;
import org.pulsearray.exchange.table.Cursor;
import org.pulsearray.exchange.table.Table;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.Samples;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.model.validation.Validator;

/** Reads one channel of an oscilloscope's or a simulator's record. The values stay as they were recorded. */
public final class WaveformImport {
    private static final int FEWEST_SAMPLES = 3;

    private final Columns.Field value;
    private final Columns.@Nullable Field axis;
    private final Doubles times;
    private final Doubles values;
    private final int wantedCurve;
    private int curve = 1;
    private @Nullable InputException gap;

    private WaveformImport(Columns columns, int expected, int wantedCurve) {
        this.wantedCurve = wantedCurve;
        Role role = columns.has(Role.TIME) ? Role.TIME : Role.INDEX;
        this.value = columns.get(Role.VALUE);
        this.axis = columns.has(role) ? columns.get(role) : null;
        this.times = new Doubles(columns.has(role) ? expected : 0);
        this.values = new Doubles(expected);
    }

    /** @param curve from 1, among those that stand one below another, as runs do; 0 for the only one */
    public static SampledPulse read(Table table, Hints hints, int curve) throws InputException {
        var layout = new WaveformLayout(table);
        boolean picked = hints.columns().stream().anyMatch(column -> column.role() == Role.VALUE);
        int channel = picked ? 0 : layout.channel(hints.channel());
        var columns = new Columns(table, layout.header(), layout.columns(channel), hints);
        if (!columns.has(Role.VALUE)) {
            throw columns.lacking(Role.VALUE, "time_ps,value");
        }
        boolean timed = columns.has(Role.TIME);
        if (timed && hints.sampleInterval().isPresent()) {
            throw columns.ambiguous(
                    "a sample interval is given, but "
                            + columns.name(columns.get(Role.TIME).index())
                            + " seems to hold times. Leave the interval out, or name that column index.",
                    Choice.COLUMNS);
        }
        double interval = timed
                ? 1
                : hints.sampleInterval().orElse(layout.statedInterval().orElse(0));
        if (interval == 0) {
            throw columns.ambiguous(
                    "it has no times, and does not say how far apart its samples are.", Choice.SAMPLE_INTERVAL);
        }
        var reader = new WaveformImport(columns, table.requireAtMost(Limits.SAMPLES, "samples"), curve);
        table.read(layout.header(), Limits.SAMPLES, "samples", reader::add);
        if (reader.curve < curve) {
            throw columns.ambiguous("it has no curve " + curve + ", only " + reader.curve + ".", Choice.CURVE);
        }
        SampledPulse pulse = reader.pulse(timed ? 0 : layout.statedStart(), interval);
        if (pulse.getValues().size() < FEWEST_SAMPLES) {
            throw new InputException(table.name() + ": it has fewer than " + FEWEST_SAMPLES
                    + " samples at different times. Save the whole record, with more digits in its times.");
        }
        String fileName = table.name().replaceFirst(".*[/\\\\]", "");
        List<String> channels = layout.channels();
        fileName += curve > 0 ? ", curve " + curve : "";
        pulse.setSource(channels.size() > 1 ? fileName + ", " + layout.titles().get(reader.value.index()) : fileName);
        return pulse;
    }

    /** Throws what stands against using a record with its gate, baseline and band limit. */
    public static void requirePulse(String name, SampledPulse pulse) throws InputException {
        List<Finding> findings = Validator.check(pulse);
        for (Finding finding : findings.isEmpty() ? Recording.check(pulse) : findings) {
            if (finding.isError()) {
                throw new InputException(name + ": " + finding.message());
            }
        }
    }

    /** A sentence on a record that holds a pulse, and on how it is cleaned. */
    public static String describe(SampledPulse pulse) {
        Conditioning used = Recording.conditioning(pulse);
        return "The waveform has " + Limits.grouped(pulse.getValues().size()) + " samples, with the gate from "
                + Quantity.TIME.display(used.gateStart(), 6) + " to " + Quantity.TIME.display(used.gateEnd(), 6)
                + ", the baseline " + Quantity.NUMBER.display(used.baseline(), 3) + " and the band limit "
                + Quantity.FREQUENCY.display(used.bandLimit(), 3) + ".";
    }

    /** Oscilloscopes leave a channel blank before and after its record, but a gap within it is an error. */
    private void add(Cursor row) throws InputException {
        if (curve > Math.max(1, wantedCurve)) {
            return;
        }
        if (value.isBlank(row)) {
            if (values.size() > 0 && gap == null) {
                gap = row.error(value.index(), "The cell is empty. Fill it in, or remove the row.");
            }
            return;
        }
        if (gap instanceof InputException within) {
            throw within;
        }
        if (axis instanceof Columns.Field clock) {
            double time = clock.read(row);
            if (times.size() > 0 && time < times.last()) {
                nextCurve(row, clock.index(), time);
                if (curve > wantedCurve) {
                    return;
                }
                times.clear();
                values.clear();
            }
            times.add(time);
        }
        values.add(value.read(row));
    }

    private void nextCurve(Cursor row, int column, double time) throws InputException {
        if (times.size() < FEWEST_SAMPLES || time - times.first() > (times.last() - times.first()) / times.size()) {
            throw row.error(
                    column,
                    "The time goes back, to " + UnitException.quote(row.text(column))
                            + ". Put the rows in order of time.");
        }
        if (wantedCurve == 0) {
            throw new AmbiguityException(
                    row.place(column) + ": the time starts again, so the file has several curves, runs or segments.",
                    Choice.CURVE);
        }
        curve++;
    }

    /** The axis counts in intervals from the origin. */
    private SampledPulse pulse(double origin, double interval) {
        SampledPulse pulse = ModelFactory.eINSTANCE.createSampledPulse();
        double[] stamps = times.toArray();
        double[] samples = values.toArray();
        Optional<EvenTimes> even = stamps.length < 2 ? Optional.of(new EvenTimes(0, 1)) : EvenTimes.fit(stamps);
        if (even.isPresent()) {
            pulse.setStart(origin + even.get().start() * interval);
            pulse.setStep(even.get().step() * interval);
            pulse.setValues(Samples.of(samples));
            return pulse;
        }
        // A simulator repeats a time at a breakpoint; the later value holds.
        int kept = 0;
        for (int i = 0; i < stamps.length; i++) {
            if (i + 1 == stamps.length || stamps[i + 1] > stamps[i]) {
                stamps[kept] = origin + stamps[i] * interval;
                samples[kept++] = samples[i];
            }
        }
        pulse.setTimes(Samples.of(Arrays.copyOf(stamps, kept)));
        pulse.setValues(Samples.of(Arrays.copyOf(samples, kept)));
        return pulse;
    }
}
