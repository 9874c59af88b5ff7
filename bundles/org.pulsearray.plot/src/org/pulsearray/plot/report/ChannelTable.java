package org.pulsearray.plot.report;

import java.util.List;
import org.pulsearray.design.Placement;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.plot.results.Numbers;

/** Where each element stands and what its channel must do, with taper, steering and overrides applied. */
final class ChannelTable {
    private static final int MOST_LISTED = 256;

    private ChannelTable() {}

    static Card of(List<Placement> placements) {
        double earliest = placements.stream()
                .filter(placement -> !placement.off())
                .mapToDouble(Placement::delay)
                .min()
                .orElse(0);
        List<List<String>> rows = placements.stream()
                .limit(MOST_LISTED)
                .map(placement -> List.of(
                        placement.site().name(),
                        Numbers.fixed(1e3 * placement.position().x(), 3),
                        Numbers.fixed(1e3 * placement.position().y(), 3),
                        Numbers.fixed(1e3 * placement.position().z(), 3),
                        placement.off() ? "off" : Numbers.fixed(placement.weight(), 4),
                        placement.off() ? "" : Numbers.fixed(1e12 * (placement.delay() - earliest), 2)))
                .toList();
        String more = placements.size() > MOST_LISTED
                ? "These are the first " + MOST_LISTED + " of " + Limits.grouped(placements.size())
                        + ". An export of the elements has them all."
                : "";
        return new Card(
                "The position, weight and delay of each element",
                "",
                List.of("Site", "x (mm)", "y (mm)", "z (mm)", "Weight", "Delay (ps)"),
                rows,
                List.of("Delays count from the earliest element.", more));
    }
}
