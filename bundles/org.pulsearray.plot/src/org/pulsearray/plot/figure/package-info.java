/** Immutable descriptions of figures: data in the units shown, with no sizes and no theme. */
@NonNullByDefault
package org.pulsearray.plot.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
