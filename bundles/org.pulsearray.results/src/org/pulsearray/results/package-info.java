/** A solved design and all that is derived from it. Whatever takes a monitor may call the solver. */
@NonNullByDefault
package org.pulsearray.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
