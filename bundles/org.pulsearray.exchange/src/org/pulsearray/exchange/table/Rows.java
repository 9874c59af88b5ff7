package org.pulsearray.exchange.table;

import java.io.Closeable;
import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.io.InputException;

/** One pass over the rows of a text or a sheet that are not empty. */
interface Rows extends Closeable {
    /** Null at the end. */
    @Nullable
    TableRow next() throws IOException, InputException;
}
