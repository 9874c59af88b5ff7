/** The widgets that show the rows of a form. */
@NonNullByDefault
package org.pulsearray.editor.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;
