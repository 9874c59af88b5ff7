package org.pulsearray.analysis.study;

/** What the rows of a run come to. It holds no file open. */
public sealed interface StudyResult permits SweepResult, ToleranceResult, OptimisationResult {
    Plan plan();

    /** The outcome in a sentence or two. */
    String summary();
}
