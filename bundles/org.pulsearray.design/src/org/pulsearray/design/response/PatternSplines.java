package org.pulsearray.design.response;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.WeakHashMap;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.tables.PackedNumbers;

/** Keeps each table's spline for as long as the table is in use, so that all designs and their copies share it. */
final class PatternSplines {
    /** Threads that want one table wait for each other, and those that want different ones do not. */
    private static final class Slot {
        private final Map<OptionalDouble, PatternSpline> byNearDelay = new HashMap<>();
    }

    private static final Map<PackedNumbers, Slot> SLOTS = new WeakHashMap<>();

    private PatternSplines() {}

    /**
     * @param firstPort the table whose delay this one's is taken to be nearest to; the table itself, if it stands alone
     * @throws UnitException if the data is damaged
     */
    static PatternSpline of(PackedNumbers data, PackedNumbers firstPort) {
        OptionalDouble near = data.equals(firstPort)
                ? OptionalDouble.empty()
                : OptionalDouble.of(of(firstPort, firstPort).centre.delay());
        Slot slot;
        synchronized (SLOTS) {
            slot = SLOTS.computeIfAbsent(data, _ -> new Slot());
        }
        synchronized (slot) {
            return slot.byNearDelay.computeIfAbsent(near, _ -> new PatternSpline(FarFieldSamples.unpack(data), near));
        }
    }
}
