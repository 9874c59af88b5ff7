package org.pulsearray.editor.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.pulsearray.editor.elements.Coordinate;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.solver.api.Vector3;

/** The keys of the canvas. Cut, copy, paste and select all arrive through the Edit menu. */
final class Keys {
    private static final double ZOOM = 1.25;
    private static final double TURN = Math.toRadians(15);
    private static final int PAN = 30;

    private final ArrayCanvas canvas;
    private final ElementCommands elements;
    private final ViewCommands view;

    private Keys(ArrayCanvas canvas, ElementCommands elements, ViewCommands view) {
        this.canvas = canvas;
        this.elements = elements;
        this.view = view;
    }

    static void install(ArrayCanvas canvas, ElementCommands elements, ViewCommands view) {
        canvas.addListener(SWT.KeyDown, new Keys(canvas, elements, view)::pressed);
        canvas.addListener(SWT.KeyUp, event -> {
            if (event.keyCode == SWT.SPACE) {
                canvas.pointer().setPanKey(false);
            }
        });
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void pressed(Event event) {
        switch (event.keyCode) {
            case SWT.ESC -> escape();
            case SWT.SPACE -> canvas.pointer().setPanKey(true);
            case SWT.ARROW_LEFT -> arrow(event, -1, 0);
            case SWT.ARROW_RIGHT -> arrow(event, 1, 0);
            case SWT.ARROW_UP -> arrow(event, 0, 1);
            case SWT.ARROW_DOWN -> arrow(event, 0, -1);
            case SWT.PAGE_UP -> nudge(event, canvas.viewport().plane().normal.unit());
            case SWT.PAGE_DOWN ->
                nudge(event, canvas.viewport().plane().normal.unit().times(-1));
            case SWT.INSERT -> elements.add();
            case SWT.DEL, SWT.BS -> elements.delete();
            case SWT.HOME -> view.fit();
            default -> {
                if ((event.stateMask & SWT.MODIFIER_MASK) == SWT.MOD1 && event.keyCode == 'd') {
                    elements.duplicate();
                } else if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
                    typed(Character.toLowerCase(event.character), (event.stateMask & SWT.SHIFT) != 0);
                }
            }
        }
    }

    private void typed(char character, boolean shift) {
        switch (character) {
            case '1', '2', '3' -> view.show(Optional.of(CoordinatePlane.values()[character - '1']));
            case '4' -> view.show(Optional.empty());
            case '+', '=' -> view.zoom(ZOOM);
            case '-' -> view.zoom(1 / ZOOM);
            case 'f' -> (shift ? (Runnable) view::fitSelection : (Runnable) view::fit).run();
            case 'e' -> view.toggleEnlarged();
            case 's' -> view.toggleSnap();
            case 'a' -> elements.add();
            case 'g' -> (shift ? (Runnable) elements::ungroup : (Runnable) elements::group).run();
            case 'o' -> elements.toggle();
            case 'r' -> elements.rotate(shift ? -TURN : TURN);
            default -> {
                // Not a key of the canvas.
            }
        }
    }

    private void escape() {
        if (canvas.pointer().drag().isPresent()) {
            canvas.pointer().end(false);
        } else {
            ElementEdits.select(canvas.document(), List.of());
        }
    }

    /** Nudges along the axis of the grid that runs most nearly that way on the screen; with no selection, pans. */
    private void arrow(Event event, int right, int up) {
        if (ElementEdits.selected(canvas.document()).isEmpty()) {
            view.pan(-right * PAN, up * PAN);
            return;
        }
        CoordinatePlane plane = canvas.viewport().plane();
        Camera camera = canvas.camera();
        boolean asNamed = Math.abs(plane.across.of(camera.right())) >= Math.abs(plane.up.of(camera.right()));
        Coordinate axis = asNamed == (right != 0) ? plane.across : plane.up;
        Vector3 onScreen = camera.right().times(right).plus(camera.up().times(up));
        nudge(event, axis.unit().times(Math.signum(axis.of(onScreen))));
    }

    private void nudge(Event event, Vector3 direction) {
        double factor = (event.stateMask & SWT.MOD2) != 0 ? 10 : (event.stateMask & SWT.MOD1) != 0 ? 0.1 : 1;
        elements.nudge(direction.times(factor * canvas.snapStep()));
    }
}
