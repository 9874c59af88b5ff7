package org.pulsearray.solving.plugins;

import java.io.IOException;

/** Why a bundle gives no solver. The message speaks of the plugin as "it", and ends with the mend. */
final class PluginFault extends Exception {
    PluginFault(String message) {
        super(message);
    }

    /** A fault of the machine, not of the plugin. */
    PluginFault(String message, IOException cause) {
        super(message, cause);
    }
}
