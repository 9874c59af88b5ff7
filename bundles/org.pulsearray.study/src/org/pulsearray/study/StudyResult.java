package org.pulsearray.study;

import java.util.List;

/** What the rows of a run come to. It holds no file open. */
public sealed interface StudyResult permits SweepResult, ToleranceResult, OptimisationResult {
    StudyPlan plan();

    /** Those that are done, in order. */
    List<StudyRow> rows();

    /** The outcome in a sentence or two. */
    String summary();
}
