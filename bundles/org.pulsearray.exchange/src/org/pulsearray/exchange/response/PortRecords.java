package org.pulsearray.exchange.response;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.solver.api.Phasor;

/** The voltage and the current that openEMS recorded at a port, each on its own times. */
record PortRecords(PortRecords.Probe voltage, List<PortRecords.Probe> currents) {
    /** A transmission-line port has three voltage probes, of which B is at its plane, and two of current around it. */
    private static final Pattern VOLTAGE = Pattern.compile("(.*port_)ut_?(\\d+)(B?)(?:\\.gz)?");

    private static final int MOST_SAMPLES = 2_000_000;

    record Probe(double[] times, double[] values) {
        static Probe read(Path file) throws InputException {
            var times = DoubleStream.builder();
            var values = DoubleStream.builder();
            int count = 0;
            try (var lines = new NumberLines(SourceFile.of(file), "%")) {
                while (lines.next()) {
                    lines.requireNumbers(2, "a time and a value");
                    times.add(lines.number(0));
                    values.add(lines.number(1));
                    if (++count > MOST_SAMPLES) {
                        throw lines.error("a port's record may have " + Limits.grouped(MOST_SAMPLES)
                                + " samples, and this one has more. Simulate it with less oversampling.");
                    }
                }
            }
            if (count < 2) {
                throw new InputException(file + ": it has no samples. Run the simulation to its end.");
            }
            return new Probe(times.build().toArray(), values.build().toArray());
        }

        /** 2 Δt Σ x exp(−jωt), as openEMS transforms its fields. */
        Phasor spectrum(double hertz) {
            var sum = new Phasor(0, 0);
            for (int i = 0; i < times.length; i++) {
                sum = sum.plus(Phasor.polar(values[i], -2 * Math.PI * hertz * times[i]));
            }
            return sum.times(2 * (times[times.length - 1] - times[0]) / (times.length - 1));
        }
    }

    /** Those of the port that gives energy to the antenna, in the folder of a run's far field. Loads take energy. */
    static PortRecords driven(Path farField, ImportContext context) throws InputException {
        var ports = new TreeMap<String, Path>();
        for (Path file : SourceFile.filesIn(
                Objects.requireNonNull(farField.toAbsolutePath().getParent()))) {
            Matcher name = VOLTAGE.matcher(Objects.toString(file.getFileName()));
            if (name.matches()) {
                ports.put(name.group(1).replace("port_", "") + name.group(2), file);
            }
        }
        if (ports.isEmpty()) {
            throw new InputException(farField + ": its field has the run's pulse in it, and no port's records, such as"
                    + " port_ut1 and port_it1, are beside it to take that out. Keep the run's folder whole.");
        }
        var sources = new ArrayList<String>();
        for (Map.Entry<String, Path> port : ports.entrySet()) {
            if (ports.size() > 1 && of(port.getValue()).givesEnergy()) {
                sources.add(port.getKey());
            }
        }
        String chosen = context.part(
                sources.isEmpty() ? List.copyOf(ports.keySet()) : sources,
                farField + ": the run's records do not show one driven port.");
        return of(Objects.requireNonNull(ports.get(chosen)));
    }

    private static PortRecords of(Path voltage) throws InputException {
        String current = Objects.toString(voltage.getFileName()).replace("port_ut", "port_it");
        var currents = new ArrayList<Probe>();
        for (String name : new TreeSet<>(List.of(current, current.replaceFirst("B(?=(\\.gz)?$)", "A")))) {
            currents.add(Probe.read(voltage.resolveSibling(name)));
        }
        return new PortRecords(Probe.read(voltage), currents);
    }

    Phasor volts(double hertz) {
        return voltage.spectrum(hertz);
    }

    Phasor amperes(double hertz) {
        return currents.stream()
                .map(probe -> probe.spectrum(hertz).times(1.0 / currents.size()))
                .reduce(new Phasor(0, 0), Phasor::plus);
    }

    private boolean givesEnergy() {
        double[] volts = voltage.values();
        double[] amperes = currents.getFirst().values();
        return IntStream.range(0, Math.min(volts.length, amperes.length))
                        .mapToDouble(i -> volts[i] * amperes[i])
                        .sum()
                > 0;
    }
}
