/** Open documents, their selection and their checks, with no toolkit. Its methods are for the UI thread. */
@NonNullByDefault
package org.pulsearray.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
