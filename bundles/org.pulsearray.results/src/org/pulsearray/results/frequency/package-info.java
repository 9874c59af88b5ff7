/** A design at single frequencies: its pattern, its polarisation and its gain across the band. */
@NonNullByDefault
package org.pulsearray.results.frequency;

import org.eclipse.jdt.annotation.NonNullByDefault;
