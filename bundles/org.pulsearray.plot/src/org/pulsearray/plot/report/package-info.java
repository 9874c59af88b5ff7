/** One self-contained HTML page about a solved design. */
@NonNullByDefault
package org.pulsearray.plot.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
