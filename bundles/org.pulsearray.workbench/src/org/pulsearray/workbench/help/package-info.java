/** The manual and the About box. */
@NonNullByDefault
package org.pulsearray.workbench.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
