/** What the editor and the viewer share in SWT. */
@NonNullByDefault
package org.pulsearray.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
