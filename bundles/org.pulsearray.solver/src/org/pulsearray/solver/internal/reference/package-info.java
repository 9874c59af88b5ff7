/** The solver that follows the equations step by step. */
@NonNullByDefault
package org.pulsearray.solver.internal.reference;

import org.eclipse.jdt.annotation.NonNullByDefault;
