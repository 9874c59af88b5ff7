/** The command line: its entry point, what all commands share, and the commands that make and solve projects. */
@NonNullByDefault
package org.pulsearray.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
