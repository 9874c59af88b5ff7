package org.pulsearray.workbench.help;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.pulsearray.editor.fields.Labelling;
import org.pulsearray.model.io.UserFolder;
import org.pulsearray.widgets.Icons;
import org.pulsearray.workbench.Installation;

/** Says what this is, and what a report of a fault should mention. */
public final class AboutDialog extends MessageDialog {
    private AboutDialog(Shell parent) {
        super(parent, "About PulseArray", null, Labelling.literal(text()), NONE, 0, "Close");
    }

    public static void open(Shell parent) {
        new AboutDialog(parent).open();
    }

    @Override
    public Image getImage() {
        return Icons.get("logo");
    }

    private static String text() {
        return """
                PulseArray %s

                A workbench for pulsed ultra-wideband array antennas. Its model follows de Hoop and Lager (EuCAP 2015).

                Built on the Eclipse platform with EMF and SWTChart.
                Java %s, SWT %d (%s), %s %s
                Installation: %s
                User folder: %s""".formatted(
                        FrameworkUtil.getBundle(AboutDialog.class).getVersion(),
                        Runtime.version(),
                        SWT.getVersion(),
                        SWT.getPlatform(),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        Installation.folder(),
                        UserFolder.path());
    }
}
