/** The result files of studies. */
@NonNullByDefault
package org.pulsearray.exchange.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
