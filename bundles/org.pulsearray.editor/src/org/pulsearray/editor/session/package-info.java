/** What all parts of the window share: the open documents, their selection and the theme. UI thread only. */
@NonNullByDefault
package org.pulsearray.editor.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
