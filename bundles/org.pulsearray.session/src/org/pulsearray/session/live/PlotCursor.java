package org.pulsearray.session.live;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.results.Cut;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.Direction;

/** The cursor and the cut that all plots share. Both follow the beam until the user moves them. */
public final class PlotCursor {
    private final Runnable changed;
    private @Nullable Direction picked;
    private @Nullable Cut chosen;

    PlotCursor(Runnable changed) {
        this.changed = changed;
    }

    public Direction direction(SolvedDesign solved) {
        return Objects.requireNonNullElse(picked, solved.beam());
    }

    public Cut cut(SolvedDesign solved) {
        return Objects.requireNonNullElse(chosen, solved.beamCut());
    }

    /** Moves the cursor, and the cut with it. */
    public void pick(Direction direction, SolvedDesign solved) {
        chosen = cut(solved).movedTo(direction);
        picked = direction;
        changed.run();
    }

    public void choose(Cut cut) {
        chosen = cut;
        changed.run();
    }

    public void followBeam() {
        picked = null;
        chosen = null;
        changed.run();
    }
}
