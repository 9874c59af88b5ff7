package org.pulsearray.exchange.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pulsearray.model.io.InputException;

/** A text or a sheet, whose rows can be read again and again. */
interface Source {
    /** Enough rows for any instrument's preamble, and then to see what the body looks like. */
    int HEAD_ROWS = 600;

    Rows rows() throws IOException, InputException;

    /** A line or row, as messages name it. */
    String place(long line);

    /** A reader of this source's numbers, for one pass. */
    NumberReader numbers();

    /** A quick count of the rows of numbers from a line on, which may stop past the limit; 0 if there is none. */
    default long count(long firstLine, int limit) throws IOException {
        return 0;
    }

    default List<TableRow> head() throws IOException, InputException {
        var head = new ArrayList<TableRow>();
        addHead(head);
        return head;
    }

    /** Adds the first rows to a list, which keeps those before an error. */
    default void addHead(List<TableRow> head) throws IOException, InputException {
        try (Rows rows = rows()) {
            for (TableRow row = rows.next(); row != null && head.size() < HEAD_ROWS; row = rows.next()) {
                head.add(row);
            }
        }
    }
}
