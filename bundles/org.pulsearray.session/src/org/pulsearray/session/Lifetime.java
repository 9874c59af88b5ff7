package org.pulsearray.session;

import java.util.Collection;

/** How long something, such as a widget, lives. What is registered for a lifetime is dropped at its end. */
@FunctionalInterface
public interface Lifetime {
    void atEnd(Runnable action);

    /** Keeps an item in a collection until then. */
    default <T> void keep(T item, Collection<T> in) {
        in.add(item);
        atEnd(() -> in.remove(item));
    }
}
