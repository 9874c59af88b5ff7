/** Text with units at the edges, SI numbers inside. */
@NonNullByDefault
package org.pulsearray.model.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
