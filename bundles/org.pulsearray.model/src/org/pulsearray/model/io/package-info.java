/** Loading and saving project files. */
@NonNullByDefault
package org.pulsearray.model.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
