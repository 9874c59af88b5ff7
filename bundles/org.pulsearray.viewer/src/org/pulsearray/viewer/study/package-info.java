/** The view in which studies are added, run and read. */
@NonNullByDefault
package org.pulsearray.viewer.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
