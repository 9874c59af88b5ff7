package org.pulsearray.exchange.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.design.Directions;
import org.pulsearray.design.Placements;
import org.pulsearray.design.Problems;
import org.pulsearray.design.SphereGrid;
import org.pulsearray.design.Trains;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.results.Beam;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SolveRequest;

/** Writes files of one design, which is solved at most once and only if need be. */
public final class Exporter {
    private final Design design;
    private final ExportChoices choices;
    private @Nullable CheckedSolution analysis;
    private @Nullable PatternResult lastPattern;
    private List<String> deckWarnings = List.of();

    /** The design must have passed its checks, and the solver's too if that is needed. */
    public Exporter(Design design, ExportChoices choices) {
        this.design = design;
        this.choices = choices;
    }

    /** Takes the solution of a result that is at hand, if that holds for this design. */
    public void reuse(SolvedDesign solved) {
        if (solved.solves(design)) {
            analysis = solved.analysis();
        }
    }

    /** Writes a file, whole or not at all, and says in a few words what it holds. */
    public String write(Content content, Path file, Monitor monitor)
            throws InputException, SolverException, IOException {
        String format = content.formatOf(file);
        switch (content) {
            case PATTERN -> {
                if (format.equals("vtk")) {
                    SphereGrid grid = grid();
                    PatternVtk.write(pattern(grid, monitor), grid, file);
                } else {
                    write(Datasets.of(pattern(directions(), monitor)), format, file);
                }
            }
            case WAVEFORM -> {
                Direction direction = direction(monitor);
                double distance = design.getObservation().getDistance();
                write(Datasets.of(analysis(monitor).waveform(direction, monitor), direction, distance), format, file);
                return "Waveform at θ = " + Quantity.ANGLE.display(direction.theta(), 6) + ", φ = "
                        + Quantity.ANGLE.display(direction.phi(), 6) + ", r = " + Quantity.LENGTH.display(distance, 6);
            }
            case CURRENT -> write(Datasets.of(Trains.of(design.getExcitation())), format, file);
            case ELEMENTS -> ElementCsv.write(Placements.of(design), file);
            case GEOMETRY -> {
                var deck = new NecDeck(Problems.of(design), choices.frequency(), choices.wireRadius());
                deck.write(design.getName(), file);
                deckWarnings = deck.warnings();
            }
        }
        return content.label();
    }

    /** What the solver has said about its results, and what stands against a deck. */
    public List<String> warnings() {
        CheckedSolution solved = analysis;
        var warnings = new ArrayList<>(deckWarnings);
        if (solved != null) {
            warnings.addAll(solved.warnings());
        }
        return warnings;
    }

    private static void write(Dataset data, String format, Path file) throws IOException {
        if (format.equals("mat")) {
            MatFile.write(data, file);
        } else {
            data.writeCsv(file);
        }
    }

    private CheckedSolution analysis(Monitor monitor) throws SolverException {
        CheckedSolution solved = analysis;
        if (solved == null) {
            solved = CheckedSolution.solve(SolveRequest.ofChecked(design), monitor);
            analysis = solved;
        }
        return solved;
    }

    private PatternResult pattern(List<Direction> directions, Monitor monitor) throws SolverException {
        PatternResult known = lastPattern;
        if (known == null || !known.directions().equals(directions)) {
            known = analysis(monitor).pattern(directions, monitor);
            lastPattern = known;
        }
        return known;
    }

    private SphereGrid grid() {
        return new SphereGrid(design.getObservation().getStep());
    }

    private List<Direction> directions() {
        return choices.directions().orElseGet(() -> Directions.of(design.getObservation()));
    }

    private Direction direction(Monitor monitor) throws SolverException {
        if (choices.direction().isPresent()) {
            return choices.direction().get();
        }
        return Beam.exported(design, grid -> pattern(grid, monitor));
    }
}
