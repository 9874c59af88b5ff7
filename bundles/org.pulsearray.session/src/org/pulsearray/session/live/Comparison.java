package org.pulsearray.session.live;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.Design;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.results.SolvedDesign;

/** What the active design is compared with: results that were pinned, and other designs of its project. */
public final class Comparison {
    /** A result as it was when it was pinned. */
    public static final class Pin {
        private final SolvedDesign solved;
        private final int number;
        private @Nullable SolvedDesign against;
        private String differences = "";

        private Pin(SolvedDesign solved, int number) {
            this.solved = solved;
            this.number = number;
        }

        public SolvedDesign solved() {
            return solved;
        }

        public String label() {
            return "Pin " + number;
        }

        /** With what it differs in from another result, such as "Pin 1: spacing 75 mm". */
        public String name(SolvedDesign main) {
            // Every view asks at every move of the cursor, and a long list takes a while to compare.
            if (main != against) {
                against = main;
                differences = DesignDifferences.of(solved.design(), main.design());
            }
            return label() + ": " + differences;
        }
    }

    private final List<Pin> pins = new ArrayList<>();
    private final Set<Design> overlaid = new LinkedHashSet<>();
    private final Runnable changed;
    private int pinned;

    Comparison(Runnable changed) {
        this.changed = changed;
    }

    public List<Pin> pins() {
        return List.copyOf(pins);
    }

    public boolean overlays(Design design) {
        return overlaid.contains(design);
    }

    public boolean isEmpty() {
        return pins.isEmpty() && overlaid.isEmpty();
    }

    /** Whether every dash is taken. */
    public boolean isFull() {
        return 1 + pins.size() + overlaid.size() >= PlottedResult.MOST;
    }

    /** Does nothing if the comparison is full, or holds this result already. */
    public void pin(SolvedDesign solved) {
        if (!isFull() && pins.stream().noneMatch(pin -> pin.solved() == solved)) {
            pinned = pins.isEmpty() ? 1 : pinned + 1;
            pins.add(new Pin(solved, pinned));
            changed.run();
        }
    }

    public void unpin(Pin pin) {
        pins.remove(pin);
        changed.run();
    }

    public void toggle(Design design) {
        if (!overlaid.remove(design) && !isFull()) {
            overlaid.add(design);
        }
        changed.run();
    }

    public void clear() {
        pins.clear();
        overlaid.clear();
        changed.run();
    }

    /** The overlaid designs but the active one. Those that are not in its project are forgotten. */
    List<Design> besides(Design active) {
        overlaid.removeIf(design -> design.eContainer() != active.eContainer());
        return overlaid.stream().filter(design -> design != active).toList();
    }
}
