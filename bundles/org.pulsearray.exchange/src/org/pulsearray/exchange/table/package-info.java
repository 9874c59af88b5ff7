/** The one reader and the one writer of tables, whatever they hold. */
@NonNullByDefault
package org.pulsearray.exchange.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
