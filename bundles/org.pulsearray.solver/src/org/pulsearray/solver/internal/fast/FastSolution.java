package org.pulsearray.solver.internal.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Parallel;
import org.pulsearray.solver.api.Pattern;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Waveform;
import org.pulsearray.solver.internal.ElementBound;
import org.pulsearray.solver.internal.LazyValue;
import org.pulsearray.solver.internal.PreparedProblem;
import org.pulsearray.solver.internal.SizeLimits;
import org.pulsearray.solver.internal.energy.RadiatedEnergy;
import org.pulsearray.solver.internal.time.Waveforms;

/**
 * The solution of {@code fast}. It solves all directions in the band that suits most of them, and then solves again, in
 * wider bands, those for which {@link BandSelector} asks.
 */
final class FastSolution implements PatternSolution {
    /** The share of the progress that the first band takes. */
    private static final double FIRST_BAND = 0.9;

    private static final List<Direction> PILOTS = ElementBound.spiral(16);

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
        radiated = new LazyValue<>(its -> setup.sources().haveRealPairWeights()
                ? RadiatedEnergy.quick(setup, its)
                : RadiatedEnergy.integrated(setup, this::energies, its));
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
        var warnings = new ArrayList<>(setup.warnings(selector.bands().getLast().edge()));
        radiated.known().ifPresent(total -> warnings.addAll(total.warnings()));
        return warnings;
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

    /** For the mean over the sphere, where no single lobe counts for much, so one band does for all directions. */
    private double[] energies(List<Direction> directions, Monitor monitor) throws SolverException {
        double[] energy = new double[directions.size()];
        inBatches(
                selector.reaching(setup.spectrum().edge(setup.accuracy().tolerance() / 10)),
                energy.length,
                directions::get,
                monitor,
                (kernel, from, count) -> {
                    kernel.runForEnergy(monitor);
                    for (int lane = 0; lane < count; lane++) {
                        energy[from + lane] = kernel.energy(lane);
                    }
                });
        return energy;
    }

    /** Work on a kernel whose first lanes hold the directions from a given one on. */
    private interface BatchTask {
        void run(PatternKernel kernel, int from, int count);
    }

    private void inBatches(int band, int size, IntFunction<Direction> directions, Monitor monitor, BatchTask task)
            throws SolverException {
        KernelTables tables = tablesOfBands.get(band).get(monitor);
        Monitor limited = SizeLimits.withinMemory(selector.bytes(tables.band), monitor);
        Parallel.forEachWithState(Math.ceilDiv(size, VectorLanes.COUNT), limited, () -> {
            var kernel = new PatternKernel(tables);
            return batch -> {
                int from = batch * VectorLanes.COUNT;
                int count = Math.min(VectorLanes.COUNT, size - from);
                for (int lane = 0; lane < VectorLanes.COUNT; lane++) {
                    kernel.batch.set(lane, directions.apply(from + Math.min(lane, count - 1)));
                }
                task.run(kernel, from, count);
            };
        });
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
            if (chosen.length > 0) {
                inBatches(band, chosen.length, i -> directions.get(chosen[i]), monitor, (kernel, from, count) -> {
                    kernel.run(monitor);
                    record(kernel, band, chosen, from, count);
                });
            }
        }

        private void record(PatternKernel kernel, int band, int[] chosen, int from, int count) {
            DirectionBatch batch = kernel.batch;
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
