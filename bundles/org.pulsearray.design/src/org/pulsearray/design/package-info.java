/** From a design of the model to the problem that solvers see. */
@NonNullByDefault
package org.pulsearray.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
