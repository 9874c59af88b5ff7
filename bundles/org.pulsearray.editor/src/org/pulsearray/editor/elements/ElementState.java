package org.pulsearray.editor.elements;

import org.pulsearray.design.Frame;
import org.pulsearray.design.Placement;
import org.pulsearray.solver.api.Vector3;

/**
 * What can be edited of one element, whichever kind of layout holds it.
 *
 * @param weight its own, which multiplies the taper
 * @param delay its own, which is added to the steering delay
 */
public record ElementState(Vector3 position, Frame frame, double weight, double delay, boolean off) {
    public static ElementState of(Placement element) {
        return new ElementState(
                element.position(), element.frame(), element.ownWeight(), element.ownDelay(), element.off());
    }

    /** With the taper taken into the weight. */
    public static ElementState tapered(Placement element) {
        return of(element).withWeight(element.weight());
    }

    public ElementState withPosition(Vector3 next) {
        return new ElementState(next, frame, weight, delay, off);
    }

    public ElementState movedBy(Vector3 step) {
        return withPosition(position.plus(step));
    }

    public ElementState withFrame(Frame next) {
        return new ElementState(position, next, weight, delay, off);
    }

    /** Keeps the roll. */
    public ElementState withNormal(Vector3 normal) {
        return withFrame(Frame.of(normal, frame.roll()));
    }

    public ElementState withRoll(double roll) {
        return withFrame(Frame.of(frame.normal(), roll));
    }

    public ElementState withWeight(double next) {
        return new ElementState(position, frame, next, delay, off);
    }

    public ElementState withDelay(double next) {
        return new ElementState(position, frame, weight, next, off);
    }

    public ElementState withOff(boolean next) {
        return new ElementState(position, frame, weight, delay, next);
    }
}
