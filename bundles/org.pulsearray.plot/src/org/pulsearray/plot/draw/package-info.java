/** The geometry of figures, drawn through a pen that is the screen or a file. */
@NonNullByDefault
package org.pulsearray.plot.draw;

import org.eclipse.jdt.annotation.NonNullByDefault;
