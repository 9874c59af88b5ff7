/** Holds a solver to closed forms and to the API's rules, for the command check-solver. */
@NonNullByDefault
package org.pulsearray.solving.conformance;

import org.eclipse.jdt.annotation.NonNullByDefault;
