/** The commands that run and merge studies. */
@NonNullByDefault
package org.pulsearray.cli.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
