package org.pulsearray.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pulsearray.design.ExpandedDesign;
import org.pulsearray.design.pulse.Conditioning;
import org.pulsearray.design.pulse.Recording;
import org.pulsearray.model.Design;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Validator;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.study.Parameter;
import org.pulsearray.study.Parameters;
import org.pulsearray.study.StudyPlan;

/**
 * What takes too long to find out about a design on the UI thread.
 *
 * @param findings errors first
 * @param parameters what a sweep can vary; none while the design has an error
 * @param recording how the pulse is cut from its record, if it is a recorded one
 */
public record DesignDiagnostics(List<Finding> findings, List<Parameter> parameters, Optional<Conditioning> recording) {
    static final DesignDiagnostics NONE = new DesignDiagnostics(List.of(), List.of(), Optional.empty());

    private static final int MOST_FINDINGS = 100;

    public static DesignDiagnostics of(ExpandedDesign expanded) {
        Design design = expanded.design();
        var findings = new ArrayList<>(SolveRequest.check(expanded));
        List<Parameter> parameters = List.of();
        if (findings.stream().noneMatch(Finding::isError)) {
            parameters = Parameters.of(design);
            design.getStudies().forEach(study -> findings.addAll(StudyPlan.check(study)));
        }
        return new DesignDiagnostics(
                findings.stream()
                        .sorted(Comparator.comparing(Finding::severity))
                        .limit(MOST_FINDINGS)
                        .toList(),
                parameters,
                design.getExcitation().getPulse() instanceof SampledPulse pulse
                                && Validator.check(pulse).isEmpty()
                        ? Optional.of(Recording.conditioning(pulse))
                        : Optional.empty());
    }
}
