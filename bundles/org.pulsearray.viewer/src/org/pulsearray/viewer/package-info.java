/** The views of results: pattern, waveform, eye and metrics. */
@NonNullByDefault
package org.pulsearray.viewer;

import org.eclipse.jdt.annotation.NonNullByDefault;
