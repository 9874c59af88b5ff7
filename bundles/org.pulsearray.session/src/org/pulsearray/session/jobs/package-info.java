/** The ways to work in the background, all on Eclipse Jobs. */
@NonNullByDefault
package org.pulsearray.session.jobs;

import org.eclipse.jdt.annotation.NonNullByDefault;
