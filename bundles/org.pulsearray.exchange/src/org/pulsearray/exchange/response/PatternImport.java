package org.pulsearray.exchange.response;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pulsearray.design.response.TabulatedResponse;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.Entry;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.PhaseReference;
import org.pulsearray.model.Port;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.solver.api.Vector3;

/** Makes an element from far-field files of any format. This reads whole files, so it is slow. */
public final class PatternImport {
    static final String TOO_MANY_PORTS = "an array may have " + Limits.grouped(Limits.PORTS)
            + " embedded patterns, and this one has more. Import one pattern for all elements.";

    /** @param layout the ports' positions, if the files give them */
    public record Ports(EmbeddedElement element, Optional<ListLayout> layout) {}

    private PatternImport() {}

    /**
     * One pattern for every element.
     *
     * @param paths one file or folder, or the files of a series
     */
    public static ImportedElement element(List<Path> paths, ImportContext context) throws InputException {
        List<PatternSource> sources = PatternSource.of(paths);
        PatternSource source = sources.getFirst();
        if (PortList.recognises(source.first())) {
            throw source.first()
                    .error("it looks like a list of an array's ports. Import it as embedded patterns, or"
                            + " name one pattern's file.");
        }
        if (sources.size() > 1) {
            List<String> ports = sources.stream()
                    .map(each -> CstAsciiReader.portOf(each.first()))
                    .distinct()
                    .toList();
            if (ports.size() < sources.size()
                    || sources.stream().anyMatch(each -> each.format() != PatternFormat.CST_ASCII)) {
                throw new InputException(paths.getLast() + ": only CST's ASCII files form a series, and these are "
                        + sources.size() + " patterns. Give one, or import them as embedded patterns.");
            }
            source = sources.get(
                    ports.indexOf(context.part(ports, paths.getFirst() + ": the series has several ports.")));
        }
        RawPattern pattern = source.read(context);
        PatternTable table = source.table(pattern, Vector3.ZERO);
        if (pattern.turned || pattern.origin.length() > 0) {
            context.note("The element has the pattern's own origin and axes, which are not those of the model.");
        }
        describe(source.name(), source, table, context);
        ImportedElement element = ModelFactory.eINSTANCE.createImportedElement();
        element.setTable(table);
        return element;
    }

    /**
     * One pattern for each port.
     *
     * @param paths in the order of the ports, or HFSS's list of them
     */
    public static Ports ports(List<Path> paths, ImportContext context) throws InputException {
        List<PatternSource> sources = PatternSource.of(paths);
        List<PortList.Item> listed = List.of();
        if (sources.size() == 1 && PortList.recognises(sources.getFirst().first())) {
            listed = PortList.read(sources.getFirst().first());
            sources = PatternSource.of(listed.stream().map(PortList.Item::file).toList());
        }
        if (sources.size() > Limits.PORTS) {
            throw new InputException(paths.getFirst() + ": " + TOO_MANY_PORTS);
        }
        EmbeddedElement element = ModelFactory.eINSTANCE.createEmbeddedElement();
        element.setPhaseReference(reference(sources, context));
        long samples = 0;
        for (int i = 0; i < sources.size(); i++) {
            PatternSource source = sources.get(i);
            RawPattern pattern = source.read(context);
            if (i < listed.size()) {
                listed.get(i).powers().forEach(pattern::incidentPower);
            }
            Port port = ModelFactory.eINSTANCE.createPort();
            port.setTable(portTable(source, pattern, element.getPhaseReference()));
            element.getPorts().add(port);
            long own = port.getTable().getData().valueCount() / FarFieldSamples.PARTS;
            try {
                // The ports of one array are alike, so the first tells whether all will fit.
                Limits.requireTableRoom(samples + own * (sources.size() - i));
            } catch (UnitException fault) {
                throw source.first().error(fault.getMessage() + "");
            }
            samples += own;
        }
        requireAlike(element, sources);
        describe(
                sources.size() + (sources.size() == 1 ? " port" : " ports"),
                sources.getFirst(),
                element.getPorts().getFirst().getTable(),
                context);
        context.note(
                element.getPhaseReference() == PhaseReference.ORIGIN
                        ? "The ports' phases are taken to refer to the array's origin."
                        : "Each port's phases are taken to refer to its own position.");
        return new Ports(element, listed.isEmpty() ? Optional.empty() : Optional.of(layout(listed)));
    }

    private static PatternTable portTable(PatternSource source, RawPattern pattern, PhaseReference reference)
            throws InputException {
        if (pattern.turned) {
            throw source.first()
                    .error("its axes are turned against the model's, and an embedded pattern cannot be"
                            + " turned. Export it in the global coordinate system.");
        }
        return source.table(pattern, reference == PhaseReference.ORIGIN ? pattern.origin : Vector3.ZERO);
    }

    /** A drive that is assumed for some ports alone would weight them against the others. */
    private static void requireAlike(EmbeddedElement element, List<PatternSource> sources) throws InputException {
        List<Boolean> known = element.getPorts().stream()
                .map(port -> port.getTable().isDriveKnown())
                .toList();
        if (known.contains(true) && known.contains(false)) {
            throw new OpenQuestionException(
                    Question.INCIDENT_POWER,
                    sources.get(known.indexOf(false)).first().path()
                            + ": its incident power is not recorded, though that of other ports is.");
        }
    }

    private static PhaseReference reference(List<PatternSource> sources, ImportContext context) throws InputException {
        PhaseReference custom = sources.getFirst().format().reference;
        if (context.choice(Question.PHASE_REFERENCE).isEmpty()
                && custom != null
                && sources.stream().allMatch(source -> source.format().reference == custom)) {
            return custom;
        }
        return PhaseReference.get(context.requireChoice(
                Question.PHASE_REFERENCE,
                sources.getFirst().first().path() + ": the files do not say whether their phases refer to the array's"
                        + " origin, or each to its own element."));
    }

    private static ListLayout layout(List<PortList.Item> listed) {
        ListLayout layout = ModelFactory.eINSTANCE.createListLayout();
        for (PortList.Item item : listed) {
            Entry entry = ModelFactory.eINSTANCE.createEntry();
            entry.setPosition(new Triple(
                    item.position().x(), item.position().y(), item.position().z()));
            layout.getEntries().add(entry);
        }
        return layout;
    }

    private static void describe(String subject, PatternSource source, PatternTable table, ImportContext context) {
        double[] frequencies = FarFieldSamples.frequenciesOf(table.getData());
        AngleGrid grid = FarFieldSamples.gridOf(table.getData());
        context.summarise("Read " + subject + " (" + source.format().label + "): " + SweepRemarks.band(frequencies)
                + ", in steps of " + Quantity.ANGLE.display(grid.thetaStep(), 3) + " in θ and "
                + Quantity.ANGLE.display(grid.phiStep(), 3) + " in φ.");
        if (frequencies.length > 1) {
            SweepRemarks.checkDelay(
                    source.first(), frequencies, TabulatedResponse.of(table).bulkDelay(), context);
        }
    }
}
