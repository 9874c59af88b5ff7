/** Wires as NEC-2 sees them, and the limits of its thin-wire model: for the solver and for exported decks. */
@NonNullByDefault
package org.pulsearray.thinwire;

import org.eclipse.jdt.annotation.NonNullByDefault;
