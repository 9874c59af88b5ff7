/** The dialog that installs, lists and removes solver plugins. */
@NonNullByDefault
package org.pulsearray.workbench.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
