package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Companions;
import org.focalis.core.io.FileProblems;
import org.focalis.core.io.Words;
import org.osgi.framework.Bundle;

/** The bundles that a site adds: the jars in the user's drop-in folder and in the installation's. No other place is searched. */
public final class SiteBundles {
    /**
     * @param extensions the ids that loaded
     * @param problems a sentence each
     */
    public record Entry(String name, String version, String file, List<String> extensions, List<String> problems) {}

    private static final Map<Path, String> REFUSED = new LinkedHashMap<>();
    private static boolean loaded;

    private SiteBundles() {}

    public static Path folder() {
        return Path.of(System.getProperty("user.home"), ".focalis", "plugins");
    }

    /** The installation. */
    public static Path home() {
        return Path.of(System.getProperty("focalis.home", ""));
    }

    private static List<Path> jars(Path folder) {
        try {
            return Files.isDirectory(folder)
                    ? Folders.list(folder).stream()
                            .filter(file -> Companions.extension(file).equals("jar"))
                            .map(Path::toAbsolutePath)
                            .sorted()
                            .toList()
                    : List.of();
        } catch (IOException e) {
            REFUSED.put(folder, String.valueOf(FileProblems.reading(folder, e).getMessage()));
            return List.of();
        }
    }

    private static List<Path> jars() {
        return Stream.of(folder(), home().resolve("dropins"))
                .filter(Path::isAbsolute)
                .flatMap(folder -> jars(folder).stream())
                .toList();
    }

    private static SiteLoader loader() {
        return new SiteLoader(EquinoxRegistry.context().orElseThrow());
    }

    /** Once for the process. Gives a sentence for each jar that is skipped. */
    static List<String> load(Predicate<SiteJar> wanted) {
        return load(SiteBundles::jars, wanted);
    }

    /** In place of this machine's own. */
    static List<String> loadOnly(List<Path> jars) {
        return load(() -> jars, _ -> true);
    }

    /** The jars that loaded. */
    static synchronized List<Path> working() {
        load(_ -> true);
        return jars().stream().filter(jar -> !REFUSED.containsKey(jar)).toList();
    }

    private static synchronized List<String> load(Supplier<List<Path>> jars, Predicate<SiteJar> wanted) {
        if (!loaded && EquinoxRegistry.context().isPresent()) {
            loaded = true;
            SiteLoader loader = loader();
            loader.drop(loader.bundles());
            Map<SiteJar, Bundle> added = new LinkedHashMap<>();
            for (Path file : jars.get()) {
                try {
                    Optional.of(SiteJar.of(file)).filter(wanted).ifPresent(jar -> added.put(jar, loader.add(jar)));
                } catch (InputException e) {
                    REFUSED.put(file, "Skipped " + e.getMessage());
                }
            }
            added.forEach((jar, bundle) -> loader.problem(bundle)
                    .ifPresent(cause -> REFUSED.put(
                            jar.file(), "Skipped the bundle " + jar.name() + " (" + jar.file() + "): " + cause + ".")));
        }
        return List.copyOf(REFUSED.values());
    }

    public static synchronized List<Entry> list() {
        load(_ -> true);
        return jars().stream()
                .map(file -> {
                    try {
                        SiteJar jar = SiteJar.of(file);
                        return REFUSED.containsKey(file)
                                ? new Entry(
                                        jar.name(),
                                        jar.version(),
                                        file.toString(),
                                        List.of(),
                                        List.of(REFUSED.get(file)))
                                : tried(jar);
                    } catch (InputException e) {
                        return new Entry(
                                String.valueOf(file.getFileName()),
                                "",
                                file.toString(),
                                List.of(),
                                List.of(String.valueOf(e.getMessage())));
                    }
                })
                .toList();
    }

    private static Entry tried(SiteJar jar) {
        List<String> problems = new ArrayList<>();
        List<String> ids = new Catalog(EquinoxRegistry::extensions, problems::add)
                .all()
                .filter(found -> found.bundle().equals(jar.name()))
                .map(Contribution::id)
                .toList();
        problems.removeIf(sentence -> !sentence.contains(" bundle " + jar.name() + " "));
        return new Entry(jar.name(), jar.version(), jar.file().toString(), ids, problems);
    }

    /**
     * Tries the jar, and copies it to the user's folder in place of any other version. Nothing changes if it does not work.
     * A version that is in use cannot be tried beside it, so its successor is first tried at the next start.
     */
    public static synchronized Entry install(Path file) {
        SiteJar jar = SiteJar.of(file);
        load(other -> !other.name().equals(jar.name()));
        SiteLoader loader = loader();
        Entry entry = new Entry(jar.name(), jar.version(), "", List.of(), List.of());
        if (loader.bundles().stream().noneMatch(bundle -> jar.name().equals(bundle.getSymbolicName()))) {
            Bundle bundle = loader.add(jar);
            try {
                Optional<String> cause = loader.problem(bundle);
                entry = cause.isPresent() ? entry : tried(jar);
                if (cause.isPresent() || !entry.problems.isEmpty()) {
                    throw new InputException(
                            file,
                            "it is not installed, because "
                                    + cause.orElse("it does not load whole. "
                                            + String.join(" ", entry.problems).replaceFirst("\\.$", "")),
                            "Ask its authors for a version that fits this Focalis");
                }
            } finally {
                loader.drop(List.of(bundle));
            }
        }
        List<Path> older = named(folder(), jar.name());
        Path target =
                folder().resolve(jar.name() + "_" + jar.version() + ".jar").toAbsolutePath();
        Drafts.write(target, true, List.of(), draft -> Files.copy(file, draft));
        older.stream().filter(other -> !other.equals(target)).forEach(SiteBundles::delete);
        REFUSED.remove(target);
        return new Entry(jar.name(), jar.version(), target.toString(), entry.extensions, List.of());
    }

    /** @param name a bundle's or its file's */
    public static synchronized List<Path> remove(String name) {
        List<Path> files = Stream.of(folder(), home().resolve("dropins"))
                .flatMap(folder -> named(folder, name).stream())
                .toList();
        if (files.isEmpty()) {
            throw new InputException(
                    "no site bundle is named " + Words.quoted(name), "'focalis plugins list' names them");
        }
        files.forEach(SiteBundles::delete);
        return files;
    }

    private static List<Path> named(Path folder, String name) {
        return jars(folder).stream()
                .filter(file -> {
                    try {
                        return String.valueOf(file.getFileName()).equals(name)
                                || SiteJar.of(file).name().equals(name);
                    } catch (InputException noBundle) {
                        return false;
                    }
                })
                .toList();
    }

    private static void delete(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw new InputException(
                    file, "it cannot be deleted", "Close Focalis, or ask the administrator who put it there");
        }
    }

    /** The site bundle whose code a failure came through, if any. */
    public static Optional<String> culprit(Throwable problem) {
        List<Bundle> bundles = EquinoxRegistry.context()
                .map(context -> new SiteLoader(context).bundles())
                .orElse(List.of());
        return Arrays.stream(problem.getStackTrace())
                .flatMap(frame -> bundles.stream()
                        .filter(bundle -> bundle.getEntry(frame.getClassName().replace('.', '/') + ".class") != null))
                .map(Bundle::getSymbolicName)
                .findFirst();
    }
}
