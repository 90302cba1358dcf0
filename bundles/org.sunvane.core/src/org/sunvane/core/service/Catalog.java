package org.sunvane.core.service;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the services that a study can name. */
public interface Catalog {
    /** The services of a type, sorted by name. */
    <T extends Extension> List<T> all(Class<T> type);

    default <T extends Extension> Optional<T> find(Class<T> type, String name) {
        return all(type).stream().filter(service -> service.name().equals(name)).findFirst();
    }

    /** The services in the running OSGi framework, as they come and go. */
    static Catalog installed() {
        return InstalledCatalog.INSTANCE;
    }

    /** A fixed set, for use as a plain library. */
    static Catalog of(List<? extends Extension> services) {
        List<Extension> fixed = List.copyOf(services);
        return new Catalog() {
            @Override
            public <T extends Extension> List<T> all(Class<T> type) {
                return fixed.stream()
                        .filter(type::isInstance)
                        .map(type::cast)
                        .sorted(Comparator.comparing(Extension::name))
                        .toList();
            }
        };
    }
}
