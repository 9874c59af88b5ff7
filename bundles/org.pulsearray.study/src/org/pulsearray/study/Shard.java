package org.pulsearray.study;

import java.util.regex.Pattern;
import org.pulsearray.model.units.UnitException;

/** Slice I of N, counted from 1. It has every Nth row, so that the slices cost about the same. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern TEXT = Pattern.compile("(\\d{1,7})/(\\d{1,7})");

    /** @throws UnitException unless the text is like "2/8" */
    public static Shard parse(String text) {
        var match = TEXT.matcher(text.strip());
        if (match.matches()) {
            var shard = new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new UnitException(UnitException.quote(text) + " is no shard. Write I/N with I from 1 to N, like 2/8.");
    }

    public boolean holds(int row) {
        return (row - 1) % count == number - 1;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
