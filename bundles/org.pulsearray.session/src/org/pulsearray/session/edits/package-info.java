/** Undoable edits of a project's parts, and the words for them. */
@NonNullByDefault
package org.pulsearray.session.edits;

import org.eclipse.jdt.annotation.NonNullByDefault;
