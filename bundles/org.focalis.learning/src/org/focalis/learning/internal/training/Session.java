package org.focalis.learning.internal.training;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Run;
import org.focalis.core.recording.Timeline;
import org.focalis.learning.Trained;
import org.focalis.learning.Training;
import org.focalis.learning.internal.events.FeatureSource;
import org.focalis.learning.internal.events.Measured;
import org.focalis.learning.internal.events.Origin;

/** One training, from its inputs to what it says. */
public final class Session {
    private final Options options;
    private final Workers workers;
    private final Consumer<String> warn;
    private final Gathering gathering;

    public Session(Options options, Workers workers, Consumer<String> warn) {
        this.options = options;
        this.workers = workers;
        this.warn = warn;
        this.gathering = new Gathering(options, warn);
    }

    public Trained run(List<Training.Input> inputs, Consumer<String> notice) {
        read(inputs, notice);
        Cohort labelled = gathering.cohort();
        Cohort cohort = options.get(Options.SHUFFLE) ? labelled.shuffled(options.random("shuffle", 0)) : labelled;
        Optional<Path> outcomeFile = options.settings().find(Options.OUTCOMES);
        List<Optional<String>> outcomes = outcomeFile
                .map(file -> Outcomes.read(file, cohort.patients(), warn))
                .orElse(Collections.nCopies(cohort.patients().size(), Optional.empty()));
        Validation validation = new Validator(cohort, options, workers, warn).run();
        Lesson lesson = Lesson.of(cohort, validation.best(), options, workers);
        Verdict verdict = new Verdict(cohort, options, validation);
        return new Trained(
                header(cohort)
                        .withFiles(Stream.concat(cohort.files().stream(), outcomeFile.stream())
                                .toList()),
                Words.list(cohort.distinct(Origin::derivation)),
                new TrainingTables(cohort, validation, lesson, outcomes).all(),
                verdict.findings(),
                new TrainingFigures(cohort, validation, lesson, outcomes).all(),
                options.get(Options.SHUFFLE)
                        ? Optional.empty()
                        : Optional.of(verdict.model(lesson).text()));
    }

    /** Folders are often named after the patient, so an input without a name gets a number. A study is one patient. */
    private void read(List<Training.Input> inputs, Consumer<String> notice) {
        DoubleConsumer progress = workers.progress().apply("reading");
        Map<Path, String> numbered = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            Training.Input input = inputs.get(i);
            for (Path table : FeatureSource.tables(input.path())) {
                progress.accept((double) i / inputs.size());
                String number =
                        numbered.computeIfAbsent(FeatureSource.owner(table), _ -> "patient " + (numbered.size() + 1));
                if (gathering.add(table, input.patient(), number)) {
                    notice.accept(table + " is " + number + ".");
                }
            }
        }
    }

    /** For the report's opening: each patient is a run, and the time is that up to the latest event. */
    private static Header header(Cohort cohort) {
        double end = cohort.events().stream()
                .mapToDouble(one -> one.event().span().end())
                .max()
                .orElseThrow();
        Map<Integer, Channel> channels = new TreeMap<>();
        for (int i : cohort.all()) {
            Measured one = cohort.events().get(i);
            double rate = one.origin().samplingRate();
            channels.computeIfAbsent(
                    cohort.channel()[i],
                    _ -> new Channel(
                            one.event().channel(),
                            Channel.MICROVOLT,
                            Timeline.continuous(rate, Math.max(1, Math.round(end * rate)))));
        }
        return Header.of("tables of features", List.copyOf(channels.values()))
                .withRuns(cohort.patients().stream()
                        .map(patient -> new Run(patient, new Span(0, Math.max(0, end))))
                        .toList())
                .withSimulated(cohort.simulated());
    }
}
