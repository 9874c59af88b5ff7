/** The pulse shapes, in time and in frequency. */
@NonNullByDefault
package org.pulsearray.analysis.pulse;

import org.eclipse.jdt.annotation.NonNullByDefault;
