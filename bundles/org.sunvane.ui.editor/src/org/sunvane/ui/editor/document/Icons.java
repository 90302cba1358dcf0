package org.sunvane.ui.editor.document;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.sunvane.language.ide.Category;

/** The pictures in completion and the outline. For the UI thread. */
public final class Icons {
    private Icons() {}

    public static Image of(Category category) {
        String path = "icons/" + category.name().toLowerCase(Locale.ROOT) + ".svg";
        String key = "org.sunvane.ui.editor/" + path;
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(
                    key,
                    ResourceLocator.imageDescriptorFromBundle(Icons.class, path).orElseThrow());
        }
        return registry.get(key);
    }
}
