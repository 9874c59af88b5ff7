/** Finding solvers, running them, and what follows from their answers. */
@NonNullByDefault
package org.pulsearray.solving;

import org.eclipse.jdt.annotation.NonNullByDefault;
