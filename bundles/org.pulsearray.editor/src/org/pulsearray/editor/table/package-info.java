/** The elements as a table that is edited like a spreadsheet. */
@NonNullByDefault
package org.pulsearray.editor.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
