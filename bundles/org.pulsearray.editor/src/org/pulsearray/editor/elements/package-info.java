/** Edits of single elements, which canvas, table and form share. Nothing here touches SWT. */
@NonNullByDefault
package org.pulsearray.editor.elements;

import org.eclipse.jdt.annotation.NonNullByDefault;
