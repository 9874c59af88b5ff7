package org.pulsearray.editor.canvas;

import java.util.Optional;

/** What the user has chosen for one canvas. None of it is part of the project. */
final class Options {
    boolean snap = true;

    /** In metres; 0 to follow the grid as it changes with the zoom. */
    double snapStep;

    /** Whether wires too small to see are drawn larger than they are. */
    boolean enlarged;

    /** Empty until the user chooses. */
    Optional<Colouring> colouring = Optional.empty();
}
