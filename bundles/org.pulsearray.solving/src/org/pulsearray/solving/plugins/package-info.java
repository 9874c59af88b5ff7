/** Installs other people's solver bundles into the running product, and keeps them in the user's folder. */
@NonNullByDefault
package org.pulsearray.solving.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
