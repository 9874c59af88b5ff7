package org.pulsearray.exchange.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pulsearray.exchange.table.NumberText;
import org.pulsearray.model.io.AtomicFile;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;
import org.pulsearray.thinwire.Segmentation;
import org.pulsearray.thinwire.ThinWires;
import org.pulsearray.thinwire.Wire;
import org.pulsearray.thinwire.WireStructure;

/**
 * The array as a NEC-2 deck in metres, ready to run at one frequency. Element n has the tag n, and a voltage source
 * with its weight and with its whole feed at that frequency.
 */
final class NecDeck {
    private static final int DIGITS = 9;
    private static final int LONGEST_COMMENT = 76;
    private static final int SEGMENTS_PER_WAVELENGTH = 20;
    private static final int FEWEST_SEGMENTS = 11;
    private static final int MOST_SEGMENTS = 9_999;
    /** nec2c replaces a voltage below 10⁻²⁰ by 1 V. */
    private static final double LEAST_VOLTS = 1e-19;

    private final List<ArrayElement> elements;
    private final double frequency;
    /** Of each wire; the elements differ only in how they are turned. */
    private final int[] segments;

    private final WireStructure structure;

    NecDeck(Problem problem, OptionalDouble frequency, OptionalDouble wireRadius) throws InputException {
        if (!(problem.reference().response() instanceof WireChain shape)) {
            throw new InputException("A NEC deck holds wires, and this design's element is a pattern. Export the "
                    + "element table instead.");
        }
        this.elements = problem.elements();
        this.frequency =
                frequency.orElseGet(() -> strongestFrequency(problem.train().pulse()));

        double[] lengths = IntStream.range(0, shape.wireCount())
                .mapToDouble(i -> shape.vertices()
                        .get(i + 1)
                        .minus(shape.vertices().get(i))
                        .length())
                .toArray();
        double longest = Math.min(
                Arrays.stream(lengths).sum() / FEWEST_SEGMENTS, FreeSpace.C / this.frequency / SEGMENTS_PER_WAVELENGTH);
        // Odd counts put a segment, and so the port, at the middle of a wire.
        this.segments = Arrays.stream(lengths)
                .mapToInt(length -> (int) Math.clamp(Math.ceil(length / longest - 1e-6), 1, MOST_SEGMENTS) | 1)
                .toArray();
        double radius = wireRadius.orElseGet(() -> IntStream.range(0, lengths.length)
                        .mapToDouble(i -> lengths[i] / segments[i])
                        .min()
                        .orElseThrow()
                / 10);
        var meshes = new HashMap<WireChain, Segmentation>();
        var placed = new ArrayList<WireStructure.Element>();
        int each = Arrays.stream(segments).sum();
        for (ArrayElement element : elements) {
            Segmentation mesh = meshes.computeIfAbsent(shape.turned(element.pose()), this::cut);
            placed.add(new WireStructure.Element(
                    element.position(), element.feed(), shape.reach(), mesh, placed.size() * each));
        }
        this.structure = new WireStructure(placed, radius, problem.environment());
    }

    private Segmentation cut(WireChain chain) {
        List<Vector3> vertices = chain.vertices();
        int feed = chain.feedWire();
        return new Segmentation(
                IntStream.range(0, segments.length)
                        .mapToObj(i -> new Wire(vertices.get(i), vertices.get(i + 1), segments[i]))
                        .toList(),
                chain.isClosed(),
                Arrays.stream(segments, 0, feed).sum() + segments[feed] / 2);
    }

    /** Where the deck is outside what NEC solves rightly. It is written all the same: other programs read it too. */
    List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (!elements.getFirst().feed().bounds().holds(2 * Math.PI * frequency)) {
            warnings.add("The feed network does not cover " + Quantity.FREQUENCY.display(frequency, 3)
                    + ", so the deck has no sources. Choose a frequency in its band.");
        }
        double lowest =
                ThinWires.lowestFrequency(structure.elements().getFirst().mesh());
        if (frequency < lowest) {
            warnings.add("At " + Quantity.FREQUENCY.display(frequency, 3)
                    + " the segments are so short against the wavelength that NEC loses its precision, and its results"
                    + " may be far off. Use " + Quantity.FREQUENCY.display(1.01 * lowest, 3) + " or more.");
        }
        try {
            warnings.addAll(ThinWires.check(structure, frequency));
        } catch (SolverException touching) {
            warnings.add(String.valueOf(touching.getMessage()));
        }
        return warnings;
    }

    /** Where ω |P(ω)|, and so a short dipole's radiation, is strongest; to two digits. */
    static double strongestFrequency(Pulse pulse) {
        double best = 0;
        double strongest = -1;
        for (double omega = 0.1 / pulse.width(); omega < 20 / pulse.width(); omega *= 1.005) {
            double strength = omega * pulse.spectrum(omega).magnitude();
            if (strength > strongest) {
                strongest = strength;
                best = omega;
            }
        }
        return Double.parseDouble(NumberText.of(best / (2 * Math.PI), 2));
    }

    void write(String title, Path file) throws IOException {
        AtomicFile.writeText(file, out -> {
            out.write("CM " + comment("PulseArray: " + title) + "\n");
            out.write("CM Metres; one tag and one voltage source for each element\nCE\n");
            for (int n = 0; n < elements.size(); n++) {
                wires(out, n + 1, structure.elements().get(n));
            }
            out.write(structure.isOverGround() ? "GE -1\nGN 1\n" : "GE 0\n");
            if (ThinWires.needsExtendedKernel(structure)) {
                out.write("EK 0\n");
            }
            card(out, "FR 0 1 0 0", frequency / 1e6, 0);
            int port = structure.elements().getFirst().mesh().port() + 1;
            for (int n = 0; n < elements.size(); n++) {
                Phasor volts = elements.get(n).feed().transfer(2 * Math.PI * frequency);
                if (volts.magnitude() > LEAST_VOLTS) {
                    card(out, "EX 0 " + (n + 1) + " " + port + " 0", volts.real(), volts.imaginary());
                }
            }
            out.write("RP 0 " + (structure.isOverGround() ? 19 : 37) + " 72 1000 0 0 5 5\nEN\n");
        });
    }

    private void wires(Writer out, int tag, WireStructure.Element element) throws IOException {
        double radius = structure.radius();
        for (Wire wire : element.mesh().wires()) {
            Vector3 from = element.position().plus(wire.from());
            Vector3 to = element.position().plus(wire.to());
            card(
                    out,
                    "GW " + tag + " " + wire.segments(),
                    from.x(),
                    from.y(),
                    from.z(),
                    to.x(),
                    to.y(),
                    to.z(),
                    radius);
        }
    }

    private static void card(Writer out, String start, double... fields) throws IOException {
        double largest = Arrays.stream(fields).map(Math::abs).max().orElseThrow();
        out.write(start);
        for (double field : fields) {
            out.write(" " + NumberText.of(NumberText.withoutDust(field, largest), DIGITS));
        }
        out.write('\n');
    }

    /** One line of printable ASCII, so that a name can never become a card. */
    private static String comment(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace("°", " deg")
                .replaceAll("[^ -~]", " ");
        return plain.substring(0, Math.min(plain.length(), LONGEST_COMMENT));
    }
}
