package org.pulsearray.solver.nec.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.thinwire.QuantityText;
import org.pulsearray.thinwire.WireStructure;
import org.pulsearray.thinwire.WireStructure.Element;

/** Explains why the wires radiate less here than in the solvers that force the whole excitation through them. */
final class SourceLoading {
    private static final double WORTH_A_WARNING = 0.9;

    private SourceLoading() {}

    /**
     * Takes the current of the most strongly driven element, averaged along its wire. Frequencies count by what a small
     * element would radiate there: a loop differentiates the current twice, and an open wire once.
     */
    static Optional<String> warning(
            Problem problem, WireStructure structure, FrequencyGrid grid, List<Currents> currents, double resistance) {
        List<ArrayElement> driven = problem.elements();
        int strongest = IntStream.range(0, driven.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Math.abs(driven.get(i).feed().gain())))
                .orElseThrow();
        Element element = structure.elements().get(strongest);
        Feed feed = driven.get(strongest).feed();
        double flowing = 0;
        double offered = 0;
        for (int k = 1; k < currents.size(); k++) {
            double omega = 2 * Math.PI * grid.frequency(k);
            double field = problem.train()
                            .pulse()
                            .spectrum(omega)
                            .times(feed.transfer(omega))
                            .magnitude()
                    * Math.pow(k, element.mesh().closed() ? 2 : 1);
            flowing += Math.pow(field * meanCurrent(element, currents.get(k)) / feed.gain(), 2);
            offered += field * field;
        }
        double share = Math.sqrt(flowing / offered);
        return share < WORTH_A_WARNING
                ? Optional.of("The wires carry only about " + QuantityText.percent(share)
                        + " of the excitation, which in"
                        + " nec is the short-circuit current of a " + QuantityText.number(resistance) + " Ω source. The"
                        + " solvers fast and reference force all of it through them, and so give a stronger field and"
                        + " more energy. Compare directivities, or raise the source resistance.")
                : Optional.empty();
    }

    private static double meanCurrent(Element element, Currents currents) {
        double[] lengths = element.mesh().lengths();
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < lengths.length; i++) {
            real += lengths[i] * currents.real()[element.first() + i];
            imaginary += lengths[i] * currents.imaginary()[element.first() + i];
        }
        return Math.hypot(real, imaginary) / element.mesh().length();
    }
}
