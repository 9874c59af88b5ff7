/** The widget that shows any figure in SWTChart, with zoom, picking and export. */
@NonNullByDefault
package org.pulsearray.viewer.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
