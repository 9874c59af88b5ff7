/** Turns tables into elements, waveforms and directions. */
@NonNullByDefault
package org.pulsearray.exchange.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
