/** Writes designs and results for other programs. */
@NonNullByDefault
package org.pulsearray.exchange.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
