/** The figures of merit of a pattern, found by searching the sphere. */
@NonNullByDefault
package org.pulsearray.results.metrics;

import org.eclipse.jdt.annotation.NonNullByDefault;
