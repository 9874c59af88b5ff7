/** Plot geometry and colours, shared by the screen and by exports. Nothing here touches SWT. */
@NonNullByDefault
package org.pulsearray.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
