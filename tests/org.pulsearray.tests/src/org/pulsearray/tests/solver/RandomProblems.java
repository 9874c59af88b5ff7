package org.pulsearray.tests.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Train.Firing;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;

/** Seeded problems over all kinds of element, layout, pulse, code and weight. */
final class RandomProblems {
    private final Random random;
    private final Direction beam;

    RandomProblems(long seed) {
        random = new Random(seed * 7919);
        beam = direction();
    }

    Vector3 unit() {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    Direction direction() {
        return Direction.of(unit());
    }

    /** The beam, and others at random. */
    List<Direction> directions(int count) {
        return Stream.concat(Stream.of(beam), Stream.generate(this::direction))
                .limit(count)
                .toList();
    }

    /** Evenly spread on a logarithmic scale. */
    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    Problem problem(int mostElements) {
        return new Problem(radiators((int) between(1, mostElements + 1)), train(pulse(1)));
    }

    /** @param slower by how much its times are stretched */
    Pulse pulse(double slower) {
        double rise = slower * between(60e-12, 200e-12);
        double power = between(4, 12);
        return switch (random.nextInt(6)) {
            case 0 -> Fixtures.pulse(ModelFactory.eINSTANCE.createPowerExponential(), rise, power - 1);
            case 1 -> Fixtures.gaussian(rise / 3, random.nextBoolean());
            case 2 -> {
                var burst = ModelFactory.eINSTANCE.createModulatedPulse();
                burst.setFrequency(between(0.3, 3) / rise);
                burst.setPhase(random.nextDouble(2 * Math.PI));
                yield Fixtures.pulse(burst, rise, power);
            }
            default -> Fixtures.monocycle(rise, power);
        };
    }

    /** Plain, bipolar, on-off or by pulse position, overlapping or not, repeating or not. */
    Train train(Pulse pulse) {
        int count = (int) between(1, 60);
        double period = between(0.7, 30) * pulse.width();
        int kind = random.nextInt(4);
        long bits = random.nextLong() | 1;
        int repeat = random.nextInt(2, 64);
        var firings = new ArrayList<Firing>();
        for (int m = 0; m < count; m++) {
            boolean bit = (bits >> m % repeat & 1) == 1;
            if (bit || kind != 2) {
                firings.add(new Firing((m + (kind == 3 && bit ? 0.3137 : 0)) * period, kind == 1 && !bit ? -2 : 2));
            }
        }
        return new Train(pulse, firings);
    }

    WireChain wires() {
        double size = between(0.3e-3, 15e-3);
        int kind = random.nextInt(4);
        if (kind < 2) {
            return kind == 0 ? Fixtures.dipole(size, unit()) : Fixtures.rhombus(size, between(20, 160), unit());
        }
        var vertices = new ArrayList<>(Stream.generate(() -> unit().times(size / 2))
                .limit(random.nextInt(3, 6))
                .toList());
        if (kind == 3) {
            vertices.add(vertices.getFirst());
        }
        return new WireChain(vertices, 0);
    }

    /** A line, a lattice or a cloud, in one orientation, three, or one for each element. */
    List<Radiator> radiators(int count) {
        WireChain wires = wires();
        int orientations = List.of(1, 1, 3, count).get(random.nextInt(4));
        var chains = Stream.generate(() -> moved(wires, rotation()))
                .limit(orientations)
                .toList();
        double spacing = between(4e-3, 80e-3);
        int columns = List.of(count, (int) Math.sqrt(count), 0).get(random.nextInt(3));
        boolean uneven = random.nextBoolean();
        var radiators = new ArrayList<Radiator>();
        for (int n = 0; n < count; n++) {
            Vector3 site = columns == 0
                    ? unit().times(Math.cbrt(count * random.nextDouble()))
                    : new Vector3(n % columns, n / columns, 0);
            double weight = uneven ? random.nextDouble(-1, 1) : 1;
            radiators.add(Fixtures.steered(site.times(spacing), chains.get(n % orientations), weight, beam));
        }
        return radiators;
    }

    UnaryOperator<Vector3> rotation() {
        Vector3 axis = unit();
        double angle = random.nextDouble(2 * Math.PI);
        return vector -> vector.rotated(axis, angle);
    }

    static WireChain moved(WireChain wires, UnaryOperator<Vector3> move) {
        return new WireChain(wires.vertices().stream().map(move).toList(), 0);
    }
}
