/** The ways to a first project: the welcome page, templates, examples and recovery. */
@NonNullByDefault
package org.pulsearray.workbench.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
