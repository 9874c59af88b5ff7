package org.pulsearray.study;

import java.util.List;
import org.pulsearray.model.validation.Limits;

/** The variants that are done, in order. */
public record SweepResult(Sweep plan, List<StudyRow> rows) implements StudyResult {
    @Override
    public String summary() {
        List<StudyRow> invalid = rows.stream().filter(row -> !row.isValid()).toList();
        String done = Limits.grouped(rows.size() - invalid.size()) + " of " + Limits.grouped(plan.size())
                + " variants solved.";
        return invalid.isEmpty()
                ? done
                : done + " " + Limits.grouped(invalid.size()) + " invalid, such as "
                        + plan.describe(invalid.getFirst().number()) + ": "
                        + invalid.getFirst().error();
    }
}
