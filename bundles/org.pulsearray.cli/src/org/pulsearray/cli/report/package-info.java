/** The commands that draw figures, with no display. */
@NonNullByDefault
package org.pulsearray.cli.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
