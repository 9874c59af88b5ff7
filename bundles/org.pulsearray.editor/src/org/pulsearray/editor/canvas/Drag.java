package org.pulsearray.editor.canvas;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Event;
import org.pulsearray.plot.Palette;

/** What the pointer does between the press and the release of a button. */
interface Drag {
    /** Follows the pointer. */
    void to(Event pointer);

    default void finish() {}

    /** Puts back what the drag has changed. */
    default void cancel() {}

    /** The sites that would be selected if the button were let go now; empty unless the drag selects. */
    default Optional<Set<String>> selecting() {
        return Optional.empty();
    }

    default void paint(OverlayPen pen, Palette palette) {}
}
