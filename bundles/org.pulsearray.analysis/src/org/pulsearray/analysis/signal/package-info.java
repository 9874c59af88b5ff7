/** What a receiver would make of a waveform: correlation, spectrum, peak and eye. */
@NonNullByDefault
package org.pulsearray.analysis.signal;

import org.eclipse.jdt.annotation.NonNullByDefault;
