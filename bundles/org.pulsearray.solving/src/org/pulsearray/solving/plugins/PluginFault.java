package org.pulsearray.solving.plugins;

/** Why a bundle gives no solver. The message speaks of the plugin as "it", and ends with the mend. */
final class PluginFault extends Exception {
    PluginFault(String message) {
        super(message);
    }
}
