/** Far fields as samples in time. */
@NonNullByDefault
package org.pulsearray.solver.internal.time;

import org.eclipse.jdt.annotation.NonNullByDefault;
