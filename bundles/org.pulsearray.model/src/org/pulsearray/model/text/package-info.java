/** The words for a design's parts, which the window and the report share. */
@NonNullByDefault
package org.pulsearray.model.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
