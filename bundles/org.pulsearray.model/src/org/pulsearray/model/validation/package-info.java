/** Checks of a project that need no physics. */
@NonNullByDefault
package org.pulsearray.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
