/** Keeps results up to date with the active design, off the UI thread. Its methods are for the UI thread. */
@NonNullByDefault
package org.pulsearray.session.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
