/** What a receiver would make of a waveform: its eye and its signal fidelity. */
@NonNullByDefault
package org.pulsearray.results.signal;

import org.eclipse.jdt.annotation.NonNullByDefault;
