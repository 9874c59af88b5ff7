package org.pulsearray.editor.elements;

import org.pulsearray.design.Frame;
import org.pulsearray.design.OwnFeed;
import org.pulsearray.design.Placement;
import org.pulsearray.solver.api.Vector3;

/** What can be edited of one element, whichever kind of layout holds it. */
public record ElementState(Vector3 position, Frame frame, OwnFeed own) {
    public static ElementState of(Placement element) {
        return new ElementState(element.position(), element.frame(), element.own());
    }

    /** With the taper taken into the weight. */
    public static ElementState tapered(Placement element) {
        return of(element).withWeight(element.taper() * element.own().weight());
    }

    public ElementState withPosition(Vector3 next) {
        return new ElementState(next, frame, own);
    }

    public ElementState movedBy(Vector3 step) {
        return withPosition(position.plus(step));
    }

    public ElementState withFrame(Frame next) {
        return new ElementState(position, next, own);
    }

    /** Keeps the roll. */
    public ElementState withNormal(Vector3 normal) {
        return withFrame(Frame.of(normal, frame.roll()));
    }

    public ElementState withRoll(double roll) {
        return withFrame(Frame.of(frame.normal(), roll));
    }

    public ElementState withWeight(double next) {
        return with(new OwnFeed(next, own.delay(), own.phase(), own.subarray(), own.off()));
    }

    public ElementState withDelay(double next) {
        return with(new OwnFeed(own.weight(), next, own.phase(), own.subarray(), own.off()));
    }

    public ElementState withPhase(double next) {
        return with(new OwnFeed(own.weight(), own.delay(), next, own.subarray(), own.off()));
    }

    public ElementState withSubarray(String next) {
        return with(new OwnFeed(own.weight(), own.delay(), own.phase(), next, own.off()));
    }

    public ElementState withOff(boolean next) {
        return with(new OwnFeed(own.weight(), own.delay(), own.phase(), own.subarray(), next));
    }

    private ElementState with(OwnFeed next) {
        return new ElementState(position, frame, next);
    }
}
