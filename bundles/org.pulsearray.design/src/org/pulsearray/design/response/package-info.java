/** The responses of elements that are not wires, and of feed networks. */
@NonNullByDefault
package org.pulsearray.design.response;

import org.eclipse.jdt.annotation.NonNullByDefault;
