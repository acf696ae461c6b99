package org.focalis.engine;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.result.Provenance;

/** Describes where a job's results came from. Each input is hashed once. */
public final class ProvenanceMaker {
    static final String SEIZURE_WORDS = "seizure_words";

    private final Request request;
    private final Scope scope;
    private final Monitor monitor;
    private final Map<Path, Provenance.Input> hashed = new HashMap<>();

    ProvenanceMaker(Request request, Scope scope, Monitor monitor) {
        this.request = request;
        this.scope = scope;
        this.monitor = monitor;
    }

    /** All that a run's tables depend on. Files count by their contents, so they may move. */
    static Map<String, String> identity(RunSetup setup, Function<Path, String> checksum) {
        Function<Stream<Path>, String> sums =
                files -> files.map(checksum).toList().toString();
        Request request = setup.request();
        RunSettings settings = setup.settings();
        List<Contribution<Analysis>> analyses = setup.involved();
        Inputs inputs = request.inputs();
        return new TreeMap<>(Map.of(
                "analysis", request.analysis(),
                "input files",
                        sums.apply(Stream.concat(
                                setup.scope().recording().header().files().stream(),
                                analyses.stream()
                                        .flatMap(analysis -> parameterFiles(analysis, settings.of(analysis))))),
                "reading options",
                        List.of(
                                        Reading.of(inputs.options()),
                                        inputs.ignoreAnnotations(),
                                        inputs.scoring().offset(),
                                        new TreeMap<>(inputs.scoring().settings()))
                                .toString(),
                "selection", request.selection().toString(),
                "parameters",
                        analyses.stream()
                                .map(analysis -> settings.of(analysis).texts())
                                .toList()
                                .toString(),
                "seed", String.valueOf(request.seed()),
                "software", EquinoxRegistry.productVersions().toString()));
    }

    /** The names of the facts of {@code now} that were otherwise. */
    static List<String> differences(Map<String, String> now, Map<String, String> then) {
        return now.keySet().stream()
                .filter(fact -> !Objects.equals(now.get(fact), then.get(fact)))
                .toList();
    }

    Provenance.Input input(Path file) {
        return hashed.computeIfAbsent(file, path -> hash(path, monitor));
    }

    /** The size and a checksum of both ends: what every worker of a cluster can afford for a week's file. */
    static String glance(Path path) {
        try (BinaryFile file = BinaryFile.open(path)) {
            CRC32 sum = new CRC32();
            ByteBuffer block = ByteBuffer.allocate((int) Math.min(1 << 20, file.size()));
            for (long start : new long[] {0, file.size() - block.capacity()}) {
                file.read(start, block.capacity(), block);
                sum.update(block);
            }
            return file.size() + " " + sum.getValue();
        }
    }

    Provenance of(Contribution<Analysis> analysis, RunContext context, List<String> outputs) {
        Header header = context.header();
        List<Provenance.Input> inputs = Stream.concat(
                        header.files().stream(), parameterFiles(analysis, context.settings()))
                .distinct()
                .map(this::input)
                .toList();
        Map<String, String> given = new LinkedHashMap<>();
        request.inputs().options().rate().ifPresent(rate -> given.put("rate", Numbers.exact(rate)));
        request.inputs().options().unit().ifPresent(unit -> given.put("unit", unit.symbol()));
        request.inputs().options().variable().ifPresent(name -> given.put("variable", name));
        given.putAll(new TreeMap<>(request.inputs().scoring().settings()));
        request.inputs().scoring().offset().ifPresent(offset -> given.put("hypnogram_offset", Numbers.exact(offset)));
        if (!request.selection().seizureWords().isEmpty()) {
            given.put(SEIZURE_WORDS, String.join(",", request.selection().seizureWords()));
        }
        if (!request.selection().stages().isEmpty()) {
            given.put("stages", String.join(",", request.selection().stages()));
        }
        request.selection().intervals().ifPresent(intervals -> given.put("intervals", intervals));
        if (request.selection().artefacts() != Selection.Artefacts.KEEP) {
            given.put("artefacts", request.selection().artefacts().name().toLowerCase(Locale.ROOT));
        }
        if (request.inputs().ignoreAnnotations()) {
            given.put("ignore_annotations", "true");
        }
        return new Provenance(
                Provenance.FORMAT_VERSION,
                analysis.id(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                inputs,
                header.simulated(),
                EquinoxRegistry.productVersions(),
                scope.montage(),
                new Provenance.Selection(
                        header.channels().stream().map(Channel::name).toList(),
                        scope.range().onset(),
                        scope.range().end(),
                        context.times(),
                        scope.seizures(),
                        given),
                context.settings().texts(),
                request.seed(),
                context.warnings(),
                List.copyOf(outputs));
    }

    private static Stream<Path> parameterFiles(Contribution<Analysis> analysis, Settings settings) {
        return analysis.instance().declaration().parameters().stream()
                .flatMap(parameter -> settings.find(parameter).stream())
                .filter(Path.class::isInstance)
                .map(Path.class::cast);
    }

    public static Provenance.Input hash(Path path, Monitor monitor) {
        Progress progress = new Progress(monitor, "Checksum of " + path.getFileName());
        try (BinaryFile file = BinaryFile.open(path)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            ByteBuffer block = ByteBuffer.allocate(1 << 20);
            for (long done = 0; done < file.size(); done += block.capacity()) {
                progress.accept((double) done / file.size());
                file.read(done, (int) Math.min(block.capacity(), file.size() - done), block);
                digest.update(block);
            }
            return new Provenance.Input(
                    path.toAbsolutePath().normalize().toString(),
                    file.size(),
                    HexFormat.of().formatHex(digest.digest()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
