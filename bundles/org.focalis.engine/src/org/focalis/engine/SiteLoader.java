package org.focalis.engine;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.RegistryFactory;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Puts a site's jars into the running framework, and says why one does not work there. */
final class SiteLoader {
    /** Before the location of every bundle that is not the product's own. */
    private static final String SITE = "site:";

    private static final Pattern WANTED = Pattern.compile("\\(osgi\\.[\\w.]+=([^)]+)\\)");
    private static final Pattern LIMIT = Pattern.compile("(\\(!)?\\((?:bundle-)?version(>=|=)([^)]+)\\)");

    private final BundleContext context;
    private final FrameworkWiring wiring;

    SiteLoader(BundleContext context) {
        this.context = context;
        this.wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    }

    List<Bundle> bundles() {
        return Arrays.stream(context.getBundles()).filter(SiteLoader::isSites).toList();
    }

    static boolean isSites(Bundle bundle) {
        return bundle.getLocation().startsWith(SITE);
    }

    /** By reference, so that commands that run at once share no copy. */
    Bundle add(SiteJar jar) {
        if (Arrays.stream(context.getBundles()).anyMatch(bundle -> jar.name().equals(bundle.getSymbolicName()))) {
            throw new InputException(
                    jar.file(), "another bundle is already named " + jar.name(), "Remove or rename one of the two");
        }
        try (InputStream reference = open(jar.file())) {
            return context.installBundle(SITE + jar.file(), reference);
        } catch (IOException | BundleException e) {
            throw new InputException(
                    jar.file(), "it cannot be loaded (" + e.getMessage() + ")", "Correct its manifest");
        }
    }

    @SuppressWarnings("deprecation") // Equinox takes the path as it stands, and a URI would escape it.
    private static InputStream open(Path file) throws IOException {
        return new URL("reference:file:" + file).openStream();
    }

    /** Their extensions leave the registry with them. */
    void drop(List<Bundle> bundles) {
        if (bundles.isEmpty()) {
            return;
        }
        CountDownLatch done = new CountDownLatch(1);
        try {
            for (Bundle bundle : bundles) {
                bundle.uninstall();
            }
            wiring.refreshBundles(bundles, _ -> done.countDown());
            done.await();
        } catch (BundleException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Resolves it; gives the cause if that fails, or if its extensions cannot be read. */
    Optional<String> problem(Bundle bundle) {
        if (!wiring.resolveBundles(List.of(bundle))) {
            List<String> missing = bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                    .filter(need -> !need.getDirectives().containsKey(Constants.RESOLUTION_DIRECTIVE)
                            && wiring.findProviders(need).isEmpty())
                    .map(need -> lack(need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "")))
                    .distinct()
                    .toList();
            return Optional.of(
                    missing.isEmpty()
                            ? "a bundle that it needs does not resolve, or their packages conflict"
                            : "it needs " + String.join("; and ", missing));
        }
        return Optional.of("its plugin.xml is not well-formed, or holds no extension")
                .filter(_ -> bundle.getEntry("plugin.xml") != null
                        && RegistryFactory.getRegistry()
                                        .getExtensions(ContributorFactoryOSGi.createContributor(bundle))
                                        .length
                                == 0);
    }

    private static String lack(String filter) {
        String name = WANTED.matcher(filter)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse(filter);
        String range = LIMIT.matcher(filter)
                .results()
                .map(found ->
                        (found.group(1) != null ? " below " : found.group(2).equals("=") ? " " : " from ")
                                + found.group(3))
                .collect(Collectors.joining());
        return name.startsWith("org.focalis.core") && !range.isEmpty()
                ? "a Focalis API" + range + ", and this one is "
                        + SavedResult.release(FrameworkUtil.getBundle(Analysis.class)
                                .getVersion()
                                .toString())
                : name + range + ", which is not installed";
    }
}
