/** What the property forms hold and do, worked out from the metamodel. Nothing here needs a display. */
@NonNullByDefault
package org.pulsearray.editor.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
