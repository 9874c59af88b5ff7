/** Makes figures from solved designs. Whatever takes a monitor may be slow, and can be cancelled. */
@NonNullByDefault
package org.pulsearray.plot.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
