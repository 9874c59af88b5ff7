/** Reads far fields from simulators and chambers, and two-ports from Touchstone files. */
@NonNullByDefault
package org.pulsearray.exchange.response;

import org.eclipse.jdt.annotation.NonNullByDefault;
