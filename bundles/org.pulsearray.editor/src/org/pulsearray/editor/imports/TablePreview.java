package org.pulsearray.editor.imports;

import java.util.List;
import org.pulsearray.exchange.imports.Column;
import org.pulsearray.exchange.table.UserTable;

/** A table that has been opened, with a title and a first reading for each column. */
record TablePreview(UserTable table, List<String> titles, List<Column> columns) {}
