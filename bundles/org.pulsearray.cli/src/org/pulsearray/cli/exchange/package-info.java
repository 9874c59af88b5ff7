/** The options that import tables, and the command that exports. */
@NonNullByDefault
package org.pulsearray.cli.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
