/** The editor and the views around it. */
@NonNullByDefault
package org.pulsearray.editor.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
