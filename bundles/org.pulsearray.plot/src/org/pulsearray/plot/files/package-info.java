/** Figures as SVG and their data as CSV, written with no display and no fonts. */
@NonNullByDefault
package org.pulsearray.plot.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
