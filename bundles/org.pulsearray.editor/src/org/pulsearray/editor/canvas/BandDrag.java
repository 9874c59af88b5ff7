package org.pulsearray.editor.canvas;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Event;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.plot.Palette;
import org.pulsearray.session.Selection;

/** Selects the elements inside a rubber band. The other views hear of it once, at the end. */
final class BandDrag implements Drag {
    private final ArrayCanvas canvas;
    private final Event press;
    private final Set<String> kept;
    private Set<String> sites;
    private Event now;

    /** @param kept the sites that stay selected wherever the band goes */
    BandDrag(ArrayCanvas canvas, Event press, Set<String> kept) {
        this.canvas = canvas;
        this.press = press;
        this.kept = kept;
        sites = kept;
        now = press;
    }

    @Override
    public Optional<Set<String>> selecting() {
        return Optional.of(sites);
    }

    @Override
    public void to(Event pointer) {
        now = pointer;
        sites = new LinkedHashSet<>(kept);
        canvas.scene()
                .within(press.x, press.y, now.x, now.y)
                .forEach(element -> sites.add(element.site().name()));
        canvas.status().say(ElementEdits.count(sites.size()));
    }

    @Override
    public void finish() {
        canvas.document().select(Selection.ofSites(canvas.document().design(), sites));
    }

    @Override
    public void paint(OverlayPen pen, Palette palette) {
        int x = Math.min(press.x, now.x);
        int y = Math.min(press.y, now.y);
        int width = Math.abs(now.x - press.x);
        int height = Math.abs(now.y - press.y);
        pen.box(x, y, width, height, 30, palette.accent());
        pen.frame(x, y, width, height, palette.accent());
    }
}
