/** The numbers of imported far fields and networks, as a project holds them. */
@NonNullByDefault
package org.pulsearray.model.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
