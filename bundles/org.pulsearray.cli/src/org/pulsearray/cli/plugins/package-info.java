/** The commands for solver plugins. */
@NonNullByDefault
package org.pulsearray.cli.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
