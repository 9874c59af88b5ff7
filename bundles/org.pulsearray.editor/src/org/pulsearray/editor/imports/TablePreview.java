package org.pulsearray.editor.imports;

import java.util.List;
import org.pulsearray.exchange.imports.Column;
import org.pulsearray.exchange.table.Table;

/** A table that has been opened, with a title and a first reading for each column. */
record TablePreview(Table table, List<String> titles, List<Column> columns) {}
