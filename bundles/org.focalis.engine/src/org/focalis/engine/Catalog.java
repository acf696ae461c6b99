package org.focalis.engine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.device.Device;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.Words;
import org.focalis.core.montage.Montage;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.sleep.HypnogramFormat;

/** Everything that is installed. Each extension point loads when it is first used. */
public final class Catalog {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*([._-][a-z0-9]+)*");

    private final Function<String, List<Extension>> extensions;
    private final Consumer<String> problems;
    private final Map<String, List<Contribution<Object>>> loaded = new HashMap<>();

    private final Set<Contribution<?>> failed = new HashSet<>();

    /** An entry of the registry, whose class is not loaded yet. */
    record Extension(String id, String bundle, String version, Callable<Object> create) {}

    Catalog(Function<String, List<Extension>> extensions, Consumer<String> problems) {
        this.extensions = extensions;
        this.problems = problems;
    }

    /** @param problems told, in a sentence each, of the bundles and extensions that are skipped */
    public static Catalog installed(Consumer<String> problems) {
        SiteBundles.load(_ -> true).forEach(problems);
        EquinoxRegistry.unresolvedBundles().forEach(problems);
        return new Catalog(EquinoxRegistry::extensions, problems);
    }

    public List<Contribution<RecordingFormat>> formats() {
        return load("formats", RecordingFormat.class, RecordingFormat::extensions);
    }

    public List<Contribution<Montage>> montages() {
        return load("montages", Montage.class, Montage::title);
    }

    public List<Contribution<Analysis>> analyses() {
        return load("analyses", Analysis.class, Analysis::declaration);
    }

    public List<Contribution<HypnogramFormat>> hypnograms() {
        return load("hypnograms", HypnogramFormat.class, HypnogramFormat::title);
    }

    public List<Contribution<ReportFormat>> reports() {
        return load("reports", ReportFormat.class, ReportFormat::extension);
    }

    public List<Contribution<Device>> devices() {
        return load("devices", Device.class, Device::title);
    }

    /** @throws InputException if there is none of this id */
    public Contribution<Analysis> analysis(String id) {
        return find(analyses(), id, "analysis");
    }

    /** @throws InputException if there is none of this id */
    public Contribution<Device> device(String id) {
        return find(devices(), id, "device");
    }

    Stream<Contribution<?>> all() {
        return Stream.of(analyses(), formats(), montages(), hypnograms(), reports(), devices())
                .flatMap(List::stream);
    }

    /** For a question that every extension of a point is asked, where a site's failure must not stop the others. */
    <T, R> R ask(Contribution<T> extension, Function<T, R> question, R otherwise) {
        try {
            return Objects.requireNonNull(question.apply(extension.instance()), "it answers null");
        } catch (RuntimeException | LinkageError e) {
            if (isBuiltIn(extension.bundle())) {
                throw e;
            }
            skipped(extension, e);
            return otherwise;
        }
    }

    static boolean isBuiltIn(String bundle) {
        return bundle.startsWith("org.focalis.");
    }

    synchronized void skipped(Contribution<?> extension, Throwable problem) {
        if (failed.add(extension)) {
            problems.accept("Skipped " + Words.quoted(extension.id()) + " of the bundle " + extension.bundle() + ": "
                    + rootCause(problem) + ".");
        }
    }

    static <T> Contribution<T> find(List<Contribution<T>> all, String id, String noun) {
        List<String> ids = all.stream().map(Contribution::id).toList();
        return all.stream()
                .filter(contribution -> contribution.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no " + noun + " " + Words.quoted(id),
                        Words.suggestion(id, ids) + "Choose one of " + String.join(", ", ids)));
    }

    /** @param trial what every user of the extension asks first; one that cannot answer it is skipped too */
    private synchronized <T> List<Contribution<T>> load(String point, Class<T> type, Function<T, ?> trial) {
        return loaded.computeIfAbsent(point, _ -> create(point, type, trial)).stream()
                .map(entry ->
                        new Contribution<>(entry.id(), entry.bundle(), entry.version(), type.cast(entry.instance())))
                .toList();
    }

    private <T> List<Contribution<Object>> create(String point, Class<T> type, Function<T, ?> trial) {
        // Built-in bundles come first, so that no other can take over one of their ids.
        List<Extension> ordered = extensions.apply(point).stream()
                .sorted(Comparator.comparing((Extension entry) -> !isBuiltIn(entry.bundle))
                        .thenComparing(Extension::bundle))
                .toList();
        Map<String, Contribution<Object>> byId = new LinkedHashMap<>();
        for (Extension extension : ordered) {
            Consumer<String> skip = reason -> problems.accept("Skipped " + Words.quoted(extension.id)
                    + " of the bundle " + extension.bundle + " (" + point + "): " + reason + ".");
            Contribution<Object> holder = byId.get(extension.id);
            if (!ID.matcher(extension.id).matches()) {
                skip.accept("an id is lower-case letters and digits, with dots or hyphens between them");
            } else if (holder != null) {
                skip.accept("the bundle " + holder.bundle() + " already has that id");
            } else {
                try {
                    T instance = type.cast(extension.create.call());
                    Objects.requireNonNull(trial.apply(instance), "it describes itself as null");
                    byId.put(
                            extension.id,
                            new Contribution<>(extension.id, extension.bundle, extension.version, instance));
                } catch (Exception | LinkageError e) {
                    skip.accept(rootCause(e).toString());
                }
            }
        }
        return List.copyOf(byId.values());
    }

    private static Throwable rootCause(Throwable problem) {
        return problem.getCause() == null ? problem : rootCause(problem.getCause());
    }
}
