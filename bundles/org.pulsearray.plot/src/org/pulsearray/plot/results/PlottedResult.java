package org.pulsearray.plot.results;

import java.util.List;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Dash;
import org.pulsearray.results.SolvedDesign;

/** One of the results that a figure overlays. Colour tells the quantity, so the dash tells the result. */
public record PlottedResult(SolvedDesign solved, String name, Dash dash) {
    private static final List<Dash> DASHES =
            List.of(Dash.SOLID, Dash.DASHED, Dash.DASH_DOT, Dash.DOTTED, Dash.DASH_DOT_DOT);

    /** The most results in one figure. */
    public static final int MOST = DASHES.size();

    public static List<PlottedResult> alone(SolvedDesign solved) {
        return List.of(after(List.of(), solved, solved.name()));
    }

    /** The next of fewer than {@link #MOST} others. A name that is taken gets a number. */
    public static PlottedResult after(List<PlottedResult> others, SolvedDesign solved, String name) {
        boolean taken = others.stream().anyMatch(other -> other.name().equals(name));
        return new PlottedResult(solved, taken ? name + " " + (others.size() + 1) : name, DASHES.get(others.size()));
    }

    public static List<SolvedDesign> designs(List<PlottedResult> plottedResults) {
        return plottedResults.stream().map(PlottedResult::solved).toList();
    }

    /** With its patterns at one frequency, in hertz. */
    public PlottedResult at(double hertz) {
        SolvedDesign tuned = solved.at(hertz);
        return new PlottedResult(tuned, name + tuned.suffix(), dash);
    }

    /** The subject, and whose it is unless the legend says so. */
    static String title(String subject, List<PlottedResult> plottedResults) {
        return plottedResults.size() > 1
                ? subject
                : subject + " · " + plottedResults.getFirst().name();
    }

    Curve curve(String label, ColourRole ink, double[] x, double[] y, List<PlottedResult> all) {
        return new Curve(label, all.size() > 1 ? name : "", ink, dash, false, x, y);
    }
}
