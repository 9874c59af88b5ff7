/** Figures and tables of what has been computed about solved designs. Nothing here calls a solver. */
@NonNullByDefault
package org.pulsearray.plot.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
