/** What a solver author sees: a {@link Problem} goes in and a {@link Solution} comes out, in SI units. */
@NonNullByDefault
package org.pulsearray.solver.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
