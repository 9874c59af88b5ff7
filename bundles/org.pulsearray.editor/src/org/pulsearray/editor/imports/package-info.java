/** The wizards that import tables, and the dialog that exports. */
@NonNullByDefault
package org.pulsearray.editor.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
