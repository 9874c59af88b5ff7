/** The array, drawn to scale and edited with the mouse and the keys. */
@NonNullByDefault
package org.pulsearray.editor.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
