package org.pulsearray.editor.session;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The SVG icons of this bundle's {@code icons} folder. Their colours suit both themes. */
public final class Icons {
    private Icons() {}

    /** A shared image, named without its extension. Do not dispose of it. */
    public static Image get(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String path = "icons/" + name + ".svg";
        if (registry.getDescriptor(path) == null) {
            registry.put(
                    path,
                    ImageDescriptor.createFromURL(
                            FrameworkUtil.getBundle(Icons.class).getEntry(path)));
        }
        return registry.get(path);
    }
}
