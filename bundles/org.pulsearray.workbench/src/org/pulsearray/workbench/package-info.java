/** The application, its window and its menus. */
@NonNullByDefault
package org.pulsearray.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
