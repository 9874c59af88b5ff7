/** Sampled signals, with their spectra and correlations. */
@NonNullByDefault
package org.pulsearray.solving.signal;

import org.eclipse.jdt.annotation.NonNullByDefault;
