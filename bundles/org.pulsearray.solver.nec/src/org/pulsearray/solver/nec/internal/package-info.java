/** The coupled solver: nec2c finds the wires' currents at each frequency, and their far field is summed in time. */
@NonNullByDefault
package org.pulsearray.solver.nec.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
