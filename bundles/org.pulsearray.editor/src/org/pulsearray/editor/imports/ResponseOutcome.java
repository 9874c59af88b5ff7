package org.pulsearray.editor.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.design.response.FittingPulse;
import org.pulsearray.editor.imports.ResponseKind.Parts;
import org.pulsearray.exchange.response.ImportContext;
import org.pulsearray.model.Design;
import org.pulsearray.model.PulseShape;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.text.Labels;
import org.pulsearray.model.validation.Validator;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.results.TableFigures;
import org.pulsearray.solving.SolveRequest;

/**
 * What an import of far fields or a network has read, and what it would do to a design.
 *
 * @param figures of the first table
 * @param needsFitting whether the design's pulse lies partly outside the band
 * @param withOwnPulse the warnings if the pulse is kept
 * @param withFittingPulse those if it is changed
 */
record ResponseOutcome(
        Parts parts,
        List<Figure> figures,
        Optional<FittingPulse> fitting,
        boolean needsFitting,
        List<String> notes,
        List<String> withOwnPulse,
        List<String> withFittingPulse) {
    /** This is slow, and leaves the design as it is. */
    static ResponseOutcome of(ResponseKind kind, Parts parts, ImportContext context, Design design) {
        Optional<FittingPulse> fitting =
                FittingPulse.of(Stream.concat(parts.tables().stream(), kind.kept(design).stream())
                        .toList());
        PulseShape pulse = design.getExcitation().getPulse();
        // A pulse that the user has measured is replaced only at their wish.
        boolean needed = !(pulse instanceof SampledPulse)
                && Validator.check(pulse).isEmpty()
                && fitting.filter(fit -> fit.isNeededFor(Pulses.of(pulse))).isPresent();
        var notes = new ArrayList<>(context.notes());
        parts.layout().ifPresent(_ -> notes.add("The listed positions replace the layout and its overrides."));
        return new ResponseOutcome(
                parts,
                TableFigures.of(parts.tables().getFirst()),
                fitting,
                needed,
                notes,
                trial(parts, Optional.empty(), context, design),
                trial(parts, fitting, context, design));
    }

    List<String> warnings(boolean fit) {
        return fit ? withFittingPulse : withOwnPulse;
    }

    /** Returns the part to show. */
    EObject applyTo(Design design, boolean fit) {
        fitting.filter(_ -> fit).ifPresent(pulse -> pulse.applyTo(design.getExcitation()));
        return parts.applyTo(design);
    }

    /** The readers' warnings, and what the checks would find in the design after the import. */
    private static List<String> trial(
            Parts parts, Optional<FittingPulse> fitting, ImportContext context, Design design) {
        Design copy = EcoreUtil.copy(design);
        new Parts(EcoreUtil.copy(parts.part()), parts.tables(), parts.layout().map(EcoreUtil::copy)).applyTo(copy);
        fitting.ifPresent(pulse -> pulse.applyTo(copy.getExcitation()));
        return Stream.concat(
                        context.warnings().stream(),
                        SolveRequest.check(copy).stream()
                                .map(finding -> Labels.of(finding.part().eClass()) + ": " + finding.message()))
                .toList();
    }
}
