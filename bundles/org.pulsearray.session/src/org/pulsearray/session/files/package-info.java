/** Projects on disk: saving, autosaving and recovery. Nothing here needs a display. */
@NonNullByDefault
package org.pulsearray.session.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
