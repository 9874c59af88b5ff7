package org.pulsearray.session;

import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Records the changes of a project. EMF's ChangeRecorder walks the whole project for every recording and compares
 * lists in quadratic time, which a list of 200,000 elements cannot afford.
 */
final class ChangeJournal extends EContentAdapter {
    private final Consumer<EObject> touched;
    private Change change = new Change();

    /** @param touched is told each part as it changes */
    ChangeJournal(EObject root, Consumer<EObject> touched) {
        this.touched = touched;
        root.eAdapters().add(this);
    }

    /** What has changed since the last call. */
    Change take() {
        Change taken = change;
        change = new Change();
        return taken;
    }

    /** Takes a change back, and returns the change that makes it again. */
    Change revert(Change made) {
        take();
        made.revert();
        return take();
    }

    @Override
    @NonNullByDefault({})
    public void notifyChanged(Notification event) {
        super.notifyChanged(event);
        if (event.getNotifier() instanceof EObject part && event.getFeature() instanceof EStructuralFeature feature) {
            change.note(part, feature, event);
            touched.accept(part);
        }
    }

    @Override
    @NonNullByDefault({})
    protected void removeAdapter(Notifier removed) {
        // An undo may bring the part back, so what happens to it meanwhile must be recorded too.
    }
}
