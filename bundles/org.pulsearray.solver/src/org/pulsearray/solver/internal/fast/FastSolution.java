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
import org.pulsearray.solver.internal.LazyValue;
import org.pulsearray.solver.internal.PreparedProblem;
import org.pulsearray.solver.internal.SizeLimits;
import org.pulsearray.solver.internal.energy.RadiatedEnergy;
import org.pulsearray.solver.internal.time.Waveforms;

/** Solves all directions in a band that does for most, and then again, in wider bands, those that need them. */
final class FastSolution implements PatternSolution {
    /** The share of the progress that the first band takes. */
    private static final double FIRST_BAND = 0.9;

    /** Spread evenly over the sphere, on a golden spiral. */
    private static final List<Direction> PILOTS = IntStream.range(0, 16)
            .mapToObj(i -> new Direction(Math.acos((i + 0.5) / 8 - 1), 2.39996 * (i + 0.5)))
            .toList();

    private final PreparedProblem setup;
    private final BandSelector selector;
    private final List<LazyValue<KernelTables>> tablesOfBands = new ArrayList<>();
    private final LazyValue<RadiatedEnergy> radiated;
    private final LazyValue<Waveforms> waveforms;
    private final LazyValue<Integer> firstBand;

    FastSolution(PreparedProblem setup, Monitor monitor) throws SolverException {
        this.setup = setup;
        var timeWindow = new TimeWindow(setup, monitor);
        selector = new BandSelector(setup, timeWindow);
        for (FrequencyBand band : selector.bands()) {
            tablesOfBands.add(new LazyValue<>(its -> new KernelTables(setup, timeWindow, band, its)));
        }
        radiated = new LazyValue<>(its -> RadiatedEnergy.quick(setup, its));
        waveforms = new LazyValue<>(its -> new Waveforms(setup, Waveforms.Method.COPIES, its));
        firstBand = new LazyValue<>(this::tryPilots);
    }

    /** The same few directions choose the first band for every call, so no result depends on what else is asked. */
    private Integer tryPilots(Monitor monitor) throws SolverException {
        var run = new Run(PILOTS, radiated.get(monitor));
        int guess = selector.guess(run.levels.mean());
        int[] all = IntStream.range(0, PILOTS.size()).toArray();
        run.solve(guess, all, monitor.worker());
        return selector.cheapest(IntStream.of(all).map(i -> run.wanted[i]).toArray());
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
        return setup.warnings(selector.bands().getLast().edge());
    }

    @Override
    public Pattern pattern(List<Direction> directions, Monitor monitor) throws SolverException {
        var run = new Run(directions, radiated.get(monitor.part(0, 0)));
        int first = firstBand.get(monitor.part(0, 0));
        int[] left = IntStream.range(0, directions.size()).toArray();
        run.solve(first, left, monitor.part(0, FIRST_BAND));
        for (int band = first + 1; left.length > 0; band++) {
            left = run.wanting(left, band, tablesOfBands.size());
            run.solve(band, run.wanting(left, band, band), monitor.part(FIRST_BAND, FIRST_BAND));
        }
        monitor.progress(1);
        return new Pattern(run.energy, run.fidelity);
    }

    /** One call's directions and results. */
    private final class Run {
        private final List<Direction> directions;
        private final RadiatedEnergy levels;
        private final double[] energy;
        private final double[] fidelity;

        /** The band that each direction needs, as far as is known. */
        private final byte[] wanted;

        Run(List<Direction> directions, RadiatedEnergy levels) {
            this.directions = directions;
            this.levels = levels;
            energy = new double[directions.size()];
            fidelity = new double[energy.length];
            wanted = new byte[energy.length];
        }

        /** Those of some directions that need a band from one to another. */
        int[] wanting(int[] some, int lowest, int highest) {
            return IntStream.of(some)
                    .filter(i -> wanted[i] >= lowest && wanted[i] <= highest)
                    .toArray();
        }

        void solve(int band, int[] chosen, Monitor monitor) throws SolverException {
            if (chosen.length == 0) {
                return;
            }
            KernelTables tables = tablesOfBands.get(band).get(monitor);
            Monitor limited = SizeLimits.withinMemory(selector.bytes(tables.band), monitor);
            Parallel.forEachWithState(Math.ceilDiv(chosen.length, VectorLanes.COUNT), limited, () -> {
                var kernel = new PatternKernel(tables);
                return batch -> solve(kernel, band, chosen, batch * VectorLanes.COUNT, monitor);
            });
        }

        private void solve(PatternKernel kernel, int band, int[] chosen, int from, Monitor monitor) {
            DirectionBatch batch = kernel.batch;
            int count = Math.min(VectorLanes.COUNT, chosen.length - from);
            for (int lane = 0; lane < VectorLanes.COUNT; lane++) {
                batch.set(lane, directions.get(chosen[from + Math.min(lane, count - 1)]));
            }
            kernel.run(monitor);
            for (int lane = 0; lane < count; lane++) {
                int i = chosen[from + lane];
                energy[i] = levels.cleaned(kernel.energy(lane));
                boolean defined = levels.hasFidelity(energy[i], kernel.referenceEnergy(lane));
                fidelity[i] = defined ? kernel.fidelity(lane) : Double.NaN;
                double scatter = selector.scatter(batch.x[lane], batch.y[lane], batch.z[lane]);
                wanted[i] = (byte) (energy[i] == 0 ? band : selector.needed(energy[i], scatter, levels.mean()));
            }
        }
    }
}
