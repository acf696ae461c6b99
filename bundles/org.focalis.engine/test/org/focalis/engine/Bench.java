package org.focalis.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.montage.Montage;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** An engine over recordings in memory and analyses that a test defines. */
final class Bench implements Monitor {
    final List<String> problems = new ArrayList<>();
    final List<String> said = new ArrayList<>();
    final List<Double> progress = new ArrayList<>();
    final Map<String, List<Catalog.Extension>> extensions = new HashMap<>();
    volatile boolean cancel;

    private final Path folder;
    private final Map<Path, Recording> recordings = new HashMap<>();

    Bench(Path folder) {
        this.folder = folder;
        add("montages", "recorded", new Montage() {
            @Override
            public String title() {
                return "As recorded";
            }

            @Override
            public Recording apply(Recording recorded, Optional<Path> table) {
                return recorded;
            }
        });
        add("formats", "memory", new RecordingFormat() {
            @Override
            public String title() {
                return "Memory";
            }

            @Override
            public List<String> extensions() {
                return List.of();
            }

            @Override
            public Confidence recognise(Path file, byte[] head) {
                return recordings.containsKey(file) ? Confidence.CERTAIN : Confidence.NO;
            }

            @Override
            public Recording open(Path file, ReadOptions options) {
                return recordings.get(file);
            }
        });
    }

    void add(String point, String id, Object instance) {
        extensions
                .computeIfAbsent(point, _ -> new ArrayList<>())
                .add(new Catalog.Extension(id, "org.focalis.test", "1", () -> instance));
    }

    /** An analysis of one stage, with a unit for each channel and stretch. */
    void addAnalysis(String id, Declaration declaration, Function<Context, Stage.Kernel> kernel) {
        add("analyses", id, new Analysis() {
            @Override
            public Declaration declaration() {
                return declaration;
            }

            @Override
            public Plan plan(Context context) {
                List<Unit> units = IntStream.range(
                                0, context.header().channels().size())
                        .boxed()
                        .flatMap(c -> context.spans(c).stream().map(span -> new Unit(List.of(c), List.of(span))))
                        .toList();
                return new Plan() {
                    @Override
                    public List<Stage> stages() {
                        return List.of(new Stage(
                                "working",
                                List.of(Standard.EVENTS),
                                earlier -> new Stage.Work(units, kernel.apply(context))));
                    }

                    @Override
                    public void summarise(Tables tables, Summary summary) {
                        summary.say(tables.rows("events").size() + " events");
                    }
                };
            }
        });
    }

    Inputs inputs(Recording... runs) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Recording run : runs) {
            files.add(Files.writeString(folder.resolve("run" + recordings.size()), "abc"));
            recordings.put(files.getLast(), run);
        }
        return new Inputs(files);
    }

    Catalog catalog() {
        return new Catalog(point -> extensions.getOrDefault(point, List.of()), problems::add);
    }

    @Override
    public void progress(String task, double done, Optional<Duration> left) {
        if (task.endsWith("working")) {
            progress.add(done);
            assertTrue(left.isPresent() ? done > 0 : done < 0.05);
        }
    }

    @Override
    public void warning(String sentence) {
        said.add(sentence);
    }

    @Override
    public boolean cancelled() {
        return cancel;
    }
}
