package org.focalis.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** What Equinox's registry and framework hold. */
public final class EquinoxRegistry {
    private static final String CORE = "org.focalis.core";

    private EquinoxRegistry() {}

    static List<Catalog.Extension> extensions(String point) {
        Map<String, String> versions = versions();
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(CORE, point))
                .map(element -> new Catalog.Extension(
                        Objects.toString(element.getAttribute("id"), ""),
                        element.getContributor().getName(),
                        versions.getOrDefault(element.getContributor().getName(), ""),
                        () -> element.createExecutableExtension("class")))
                .toList();
    }

    /** The registry never hears of a bundle that did not resolve, so its extensions would vanish without a word. */
    static List<String> unresolvedBundles() {
        List<String> problems = new ArrayList<>();
        for (Bundle bundle : bundles()) {
            if (bundle.getState() == Bundle.INSTALLED
                    && bundle.getEntry("plugin.xml") != null
                    && !SiteLoader.isSites(bundle)) {
                try {
                    bundle.start(Bundle.START_TRANSIENT);
                } catch (BundleException e) {
                    problems.add("Skipped the bundle " + bundle.getSymbolicName() + ": "
                            + String.valueOf(e.getMessage()).strip().replaceAll("\\s+", " ") + ".");
                }
            }
        }
        return problems;
    }

    /** The versions of Focalis's own bundles and of all that extend it; empty outside a framework. */
    public static Map<String, String> productVersions() {
        Map<String, String> versions = versions();
        if (!versions.isEmpty()) {
            Set<String> extending = Arrays.stream(RegistryFactory.getRegistry().getExtensionPoints(CORE))
                    .flatMap(point -> Arrays.stream(point.getExtensions()))
                    .map(extension -> extension.getContributor().getName())
                    .collect(Collectors.toSet());
            versions.keySet().removeIf(name -> !Catalog.isBuiltIn(name) && !extending.contains(name));
        }
        return versions;
    }

    private static Map<String, String> versions() {
        Map<String, String> versions = new TreeMap<>();
        bundles()
                .forEach(bundle -> versions.put(
                        String.valueOf(bundle.getSymbolicName()),
                        bundle.getVersion().toString()));
        return versions;
    }

    private static List<Bundle> bundles() {
        return context().map(context -> List.of(context.getBundles())).orElse(List.of());
    }

    /** The registry's own bundle is always active, so it has a context; this one is never started. */
    static Optional<BundleContext> context() {
        return Optional.ofNullable(FrameworkUtil.getBundle(RegistryFactory.class))
                .map(Bundle::getBundleContext);
    }
}
