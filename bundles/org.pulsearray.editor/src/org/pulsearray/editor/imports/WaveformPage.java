package org.pulsearray.editor.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.design.pulse.CleaningSettings;
import org.pulsearray.design.pulse.Conditioning;
import org.pulsearray.design.pulse.Recording;
import org.pulsearray.exchange.imports.Column;
import org.pulsearray.exchange.imports.Hints;
import org.pulsearray.exchange.imports.Imported;
import org.pulsearray.exchange.imports.Role;
import org.pulsearray.exchange.imports.WaveformImport;
import org.pulsearray.exchange.imports.WaveformLayout;
import org.pulsearray.exchange.table.UserTable;
import org.pulsearray.model.Design;
import org.pulsearray.model.Excitation;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.widgets.SwtSession;

/** Imports a record in the place of a design's pulse, and shows how it is cleaned. */
final class WaveformPage extends ImportPage {
    private record Details(
            Text interval, Text gateStart, Text gateEnd, Text baseline, Text bandLimit, Text curve, RecordPlot plot) {}

    /** The record as it was last read, so that a change of the gate does not read the file again. */
    private record Raw(UserTable table, Hints hints, int curve, Imported<SampledPulse> imported) {}

    private @Nullable Details details;
    private volatile @Nullable Raw raw;
    private @Nullable SampledPulse pulse;
    private double period;

    WaveformPage() {
        super(
                "Import Waveform",
                "Choose a record from an oscilloscope or a simulator. It gives the pulse's shape; the design's"
                        + " amplitude sets its peak.",
                Role.OF_WAVEFORMS,
                3);
    }

    @Override
    void createDetails(Composite parent) {
        Composite row = Fields.row(parent, 6);
        Text gateStart = Fields.text(row, "Gate start", this::reread);
        Text gateEnd = Fields.text(row, "Gate end", this::reread);
        Text interval = Fields.text(row, "Sample interval", this::reread);
        interval.setEnabled(false);
        Text baseline = Fields.text(row, "Baseline", this::reread);
        Text bandLimit = Fields.text(row, "Band limit", this::reread);
        Text curve = Fields.text(row, "Curve", this::reread);
        curve.setMessage("if there are several");
        var plot = new RecordPlot(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 170).applyTo(plot);
        details = new Details(interval, gateStart, gateEnd, baseline, bandLimit, curve, plot);
    }

    @Override
    TablePreview preview(UserTable opened) {
        var layout = new WaveformLayout(opened);
        var columns = new ArrayList<>(layout.columns(0));
        if (layout.channels().size() > 1) {
            columns.replaceAll(column -> column.role() == Role.VALUE ? Column.IGNORED : column);
        }
        return new TablePreview(opened, layout.titles(), columns);
    }

    @Override
    Step reading(UserTable opened, List<Column> columns) throws InputException {
        Details fields = details();
        fields.interval().setEnabled(columns.stream().noneMatch(column -> column.role() == Role.TIME));
        var hints = new Hints(
                columns,
                Map.of(),
                OptionalDouble.empty(),
                fields.interval().getEnabled()
                        ? Fields.positive(fields.interval(), Quantity.TIME)
                        : OptionalDouble.empty(),
                null);
        int curve =
                (int) Math.ceil(Fields.positive(fields.curve(), Quantity.NUMBER).orElse(0));
        var cleaning = new CleaningSettings(
                Fields.value(fields.gateStart(), Quantity.TIME),
                Fields.value(fields.gateEnd(), Quantity.TIME),
                Fields.value(fields.baseline(), Quantity.NUMBER),
                Fields.positive(fields.bandLimit(), Quantity.FREQUENCY));
        Excitation trial = presentExcitation();
        return () -> {
            Imported<SampledPulse> imported = record(opened, hints, curve);
            SampledPulse read = EcoreUtil.copy(imported.content());
            cleaning.applyTo(read);
            WaveformImport.requirePulse(opened.name(), read);
            Conditioning used = Recording.conditioning(read);
            var warnings = new ArrayList<>(used.remarks());
            trial.setPulse(read);
            WaveformImport.fitPeriod(trial).ifPresent(warnings::add);
            warnings.addAll(imported.notes());
            return () -> {
                period = trial.getPeriod();
                show(read, used);
                accept(warnings);
            };
        };
    }

    @Override
    void clearResult() {
        Details fields = details();
        fields.plot().clear();
        List.of(fields.interval(), fields.gateStart(), fields.gateEnd(), fields.baseline(), fields.bandLimit())
                .forEach(field -> field.setMessage(""));
    }

    @Override
    EObject applyTo(Design design) {
        design.getExcitation().setPulse(pulse);
        design.getExcitation().setPeriod(period);
        return design.getExcitation();
    }

    /** A copy of the excitation that the record will go into. */
    private Excitation presentExcitation() {
        return SwtSession.of(getShell().getDisplay())
                .active()
                .map(document -> EcoreUtil.copy(document.design().getExcitation()))
                .orElseGet(ModelFactory.eINSTANCE::createExcitation);
    }

    private Imported<SampledPulse> record(UserTable opened, Hints hints, int curve) throws InputException {
        Raw known = raw;
        if (known == null || known.table() != opened || !known.hints().equals(hints) || known.curve() != curve) {
            known = new Raw(opened, hints, curve, WaveformImport.read(opened, hints, curve));
            raw = known;
        }
        return known.imported();
    }

    private void show(SampledPulse read, Conditioning used) {
        pulse = read;
        Details fields = details();
        fields.interval().setMessage(read.getTimes() == null ? Quantity.TIME.display(read.getStep(), 6) : "uneven");
        fields.gateStart().setMessage(fromData(Quantity.TIME.display(used.gateStart(), 5)));
        fields.gateEnd().setMessage(fromData(Quantity.TIME.display(used.gateEnd(), 5)));
        fields.baseline().setMessage(fromData(Quantity.NUMBER.display(used.baseline(), 3)));
        fields.bandLimit().setMessage(fromData(Quantity.FREQUENCY.display(used.bandLimit(), 3)));
        fields.plot().show(read);
    }

    private static String fromData(String value) {
        return value + " (from the data)";
    }

    private Details details() {
        return Objects.requireNonNull(details);
    }
}
