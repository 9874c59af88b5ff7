/** Starts Equinox for the window or for a command. It runs on the plain class path, outside the framework. */
@NonNullByDefault
package org.pulsearray.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
