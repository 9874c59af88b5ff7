package org.pulsearray.exchange.table;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the numbers start among the first rows of a table.
 *
 * @param preamble titles, settings, comments and headers
 * @param body the rows after them, as far as they were read
 * @param numeric the columns in which a usual row of the body has numbers
 */
record Outline(List<TableRow> preamble, List<TableRow> body, BitSet numeric) {
    private static final Pattern SETTING = Pattern.compile("(?i)(?!infinit|missing|unknown)\\p{L}\\D{4,}|.*[:=]");
    /** Oscilloscopes head their channels with bare numbers. */
    private static final Pattern TIME_AXIS = Pattern.compile("(?i)t|time.*|x-axis|seconds?");

    private static final int MOST_NUMERIC_SETTINGS = 3;

    static Outline of(List<TableRow> head) {
        List<BitSet> kinds = head.stream().map(TableRow::numeric).toList();
        var weights = new LinkedHashMap<BitSet, Long>();
        kinds.reversed().forEach(kind -> weights.merge(kind, (long) Math.pow(kind.cardinality(), 2), Long::sum));
        // One title or note with many numbers does not outweigh rows that agree.
        Map<BitSet, Long> counts = kinds.stream().collect(Collectors.groupingBy(kind -> kind, Collectors.counting()));
        if (counts.entrySet().stream()
                .anyMatch(kind -> kind.getValue() > 2 && kind.getKey().cardinality() > 1)) {
            weights.keySet().removeIf(kind -> counts.getOrDefault(kind, 0L) == 1);
        }
        BitSet numeric = weights.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseGet(BitSet::new);
        int start = numeric.isEmpty() ? head.size() : start(head, kinds, numeric);
        return new Outline(head.subList(0, start), head.subList(start, head.size()), numeric);
    }

    private static int start(List<TableRow> head, List<BitSet> kinds, BitSet numeric) {
        int first = 0;
        while (!numeric.stream().allMatch(kinds.get(first)::get)) {
            first++;
        }
        // Numbers just above the only header, such as an origin, belong to the preamble.
        if (head.subList(0, first).stream().noneMatch(row -> isHeader(row, numeric))) {
            for (int i = first + 1; i <= first + MOST_NUMERIC_SETTINGS && i + 1 < head.size(); i++) {
                if (isHeader(head.get(i), numeric) && !head.get(i).isComment()) {
                    return i + 1;
                }
            }
        }
        // A first row with a bad cell is still a row: it must be reported, not skipped as a title.
        int start = first;
        for (int i = first - 1; i >= 0 && (head.get(i).isComment() || isFlawed(head.get(i), numeric)); i--) {
            start = head.get(i).isComment() ? start : i;
        }
        return start;
    }

    private static boolean isHeader(TableRow row, BitSet numeric) {
        return numeric.stream()
                .mapToObj(row::cell)
                .allMatch(cell -> !cell.isEmpty() && !NumberReader.looksNumeric(cell) && !NumberReader.isMissing(cell));
    }

    private static boolean isFlawed(TableRow row, BitSet numeric) {
        BitSet found = row.numeric();
        found.and(numeric);
        if (found.isEmpty()) {
            return numeric.stream().mapToObj(row::cell).anyMatch(NumberReader::isMissing);
        }
        String first = row.cell(0);
        return !TIME_AXIS.matcher(first).matches()
                && !(numeric.get(0)
                        && found.cardinality() == 1
                        && SETTING.matcher(first).matches());
    }

    /** Whether a row has numbers wherever a usual row has. */
    boolean isUsual(TableRow row) {
        return numeric.stream().allMatch(row.numeric()::get);
    }

    long usualRows() {
        return body.stream().filter(this::isUsual).count();
    }

    /** Whether the last row of the preamble names the numbers. Decimal commas leave two numbers, far apart. */
    boolean isHeaded() {
        int columns = numeric.cardinality();
        return (columns > 2 || columns == 2 && numeric.length() == numeric.nextSetBit(0) + 2)
                && !preamble.isEmpty()
                && isHeader(preamble.getLast(), numeric);
    }

    /** Whether there are columns between the numbers, all of them empty, and no header lines up with the numbers. */
    boolean hasUnnamedGaps() {
        List<Integer> gaps = IntStream.range(0, numeric.length())
                .filter(column -> !numeric.get(column))
                .boxed()
                .toList();
        return !gaps.isEmpty()
                && body.stream()
                        .allMatch(row ->
                                row.isComment() || gaps.stream().map(row::cell).allMatch(String::isEmpty))
                && preamble.stream().noneMatch(row -> isHeader(row, numeric));
    }
}
