/** The pulse shapes, in time and in frequency. */
@NonNullByDefault
package org.pulsearray.design.pulse;

import org.eclipse.jdt.annotation.NonNullByDefault;
