package org.sunvane.core.service;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** Asks the OSGi service registry each time. Of two services with one name, the higher-ranked serves. */
final class InstalledCatalog implements Catalog {
    static final Catalog INSTANCE = new InstalledCatalog();

    private InstalledCatalog() {}

    @Override
    public <T extends Extension> List<T> all(Class<T> type) {
        BundleContext context = context();
        Map<String, T> byName = new TreeMap<>();
        try {
            context.getServiceReferences(type, null).stream()
                    .sorted(Collections.reverseOrder())
                    .map(context::getService)
                    .filter(type::isInstance)
                    .forEach(service -> byName.putIfAbsent(service.name(), service));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("No filter was given", e);
        }
        return List.copyOf(byName.values());
    }

    private static BundleContext context() {
        Bundle bundle = FrameworkUtil.getBundle(InstalledCatalog.class);
        if (bundle == null || bundle.getBundleContext() == null) {
            throw new IllegalStateException("org.sunvane.core is not a started bundle. Outside OSGi, use Catalog.of.");
        }
        return bundle.getBundleContext();
    }
}
