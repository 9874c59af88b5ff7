package org.pulsearray.solver.internal.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Parallel;
import org.pulsearray.solver.api.Pattern;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Waveform;
import org.pulsearray.solver.internal.Once;
import org.pulsearray.solver.internal.Refusals;
import org.pulsearray.solver.internal.Setup;
import org.pulsearray.solver.internal.energy.Radiated;
import org.pulsearray.solver.internal.time.Waveforms;

/** Solves all directions in a band that does for most, and then again, in wider bands, those that need them. */
final class FastSolution implements PatternSolution {
    /** The share of the progress that the first band takes. */
    private static final double FIRST_BAND = 0.9;

    /** Spread evenly over the sphere, on a golden spiral. */
    private static final List<Direction> PILOTS = IntStream.range(0, 16)
            .mapToObj(i -> new Direction(Math.acos((i + 0.5) / 8 - 1), 2.39996 * (i + 0.5)))
            .toList();

    private final Setup setup;
    private final Ladder ladder;
    private final List<Once<Plan>> plans = new ArrayList<>();
    private final Once<Radiated> radiated;
    private final Once<Waveforms> waveforms;
    private final Once<Integer> firstRung;

    FastSolution(Setup setup, Monitor monitor) throws SolverException {
        this.setup = setup;
        var timeline = new Timeline(setup, monitor);
        ladder = new Ladder(setup, timeline);
        for (Rung rung : ladder.rungs()) {
            plans.add(new Once<>(its -> new Plan(setup, timeline, rung, its)));
        }
        radiated = new Once<>(its -> Radiated.quick(setup, its));
        waveforms = new Once<>(its -> new Waveforms(setup, Waveforms.Method.COPIES, its));
        firstRung = new Once<>(this::tryPilots);
    }

    /** The same few directions choose the first band for every call, so no result depends on what else is asked. */
    private Integer tryPilots(Monitor monitor) throws SolverException {
        var run = new Run(PILOTS, radiated.get(monitor));
        int guess = ladder.guess(run.levels.mean());
        int[] all = IntStream.range(0, PILOTS.size()).toArray();
        run.solve(guess, all, monitor.worker());
        return ladder.cheapest(IntStream.of(all).map(i -> run.wanted[i]).toArray());
    }

    @Override
    public Waveform waveform(Direction direction, Monitor monitor) throws SolverException {
        return waveforms.get(monitor).waveform(direction, monitor);
    }

    @Override
    public double radiatedEnergy(Monitor monitor) throws SolverException {
        return radiated.get(monitor).total();
    }

    @Override
    public List<String> warnings() {
        return setup.warnings(ladder.rungs().getLast().edge());
    }

    @Override
    public Pattern pattern(List<Direction> directions, Monitor monitor) throws SolverException {
        var run = new Run(directions, radiated.get(monitor.part(0, 0)));
        int first = firstRung.get(monitor.part(0, 0));
        int[] left = IntStream.range(0, directions.size()).toArray();
        run.solve(first, left, monitor.part(0, FIRST_BAND));
        for (int rung = first + 1; left.length > 0; rung++) {
            left = run.wanting(left, rung, plans.size());
            run.solve(rung, run.wanting(left, rung, rung), monitor.part(FIRST_BAND, FIRST_BAND));
        }
        monitor.progress(1);
        return new Pattern(run.energy, run.fidelity);
    }

    /** One call's directions and results. */
    private final class Run {
        private final List<Direction> directions;
        private final Radiated levels;
        private final double[] energy;
        private final double[] fidelity;

        /** The rung that each direction needs, as far as is known. */
        private final byte[] wanted;

        Run(List<Direction> directions, Radiated levels) {
            this.directions = directions;
            this.levels = levels;
            energy = new double[directions.size()];
            fidelity = new double[energy.length];
            wanted = new byte[energy.length];
        }

        /** Those of some directions that need a rung from one to another. */
        int[] wanting(int[] some, int lowest, int highest) {
            return IntStream.of(some)
                    .filter(i -> wanted[i] >= lowest && wanted[i] <= highest)
                    .toArray();
        }

        void solve(int rung, int[] chosen, Monitor monitor) throws SolverException {
            if (chosen.length == 0) {
                return;
            }
            Plan plan = plans.get(rung).get(monitor);
            Monitor limited = Refusals.withinMemory(ladder.bytes(plan.rung), monitor);
            Parallel.forEachWithState(Math.ceilDiv(chosen.length, Lanes.COUNT), limited, () -> {
                var kernel = new Kernel(plan);
                return batch -> solve(kernel, rung, chosen, batch * Lanes.COUNT, monitor);
            });
        }

        private void solve(Kernel kernel, int rung, int[] chosen, int from, Monitor monitor) {
            Batch batch = kernel.batch;
            int count = Math.min(Lanes.COUNT, chosen.length - from);
            for (int lane = 0; lane < Lanes.COUNT; lane++) {
                batch.set(lane, directions.get(chosen[from + Math.min(lane, count - 1)]));
            }
            kernel.run(monitor);
            for (int lane = 0; lane < count; lane++) {
                int i = chosen[from + lane];
                energy[i] = levels.cleaned(kernel.energy(lane));
                boolean defined = levels.hasFidelity(energy[i], kernel.referenceEnergy(lane));
                fidelity[i] = defined ? kernel.fidelity(lane) : Double.NaN;
                double scatter = ladder.scatter(batch.x[lane], batch.y[lane], batch.z[lane]);
                wanted[i] = (byte) (energy[i] == 0 ? rung : ladder.needed(energy[i], scatter, levels.mean()));
            }
        }
    }
}
