package org.focalis.ui.internal.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.engine.Decision;
import org.focalis.engine.EventKey;
import org.focalis.study.Contents;
import org.focalis.study.ReviewLog;

/** Leads from a result to the traces, and steps through its events. */
public final class Reviewer {
    private static final List<String> NOT_COUNTED = List.of("spike", "artefact");

    /** Which events are stepped through. An empty text is all. */
    public record Choice(String channel, String type, boolean undecided) {
        static final Choice ALL = new Choice("", "", false);
    }

    /** The current result's events that are drawn and reviewed. It is set again after each decision. */
    public final Observable<Optional<EventIndex>> events = new Observable<>(Optional.empty());

    public final Observable<Optional<Integer>> chosen = new Observable<>(Optional.empty());
    public final Observable<Choice> choice = new Observable<>(Choice.ALL);

    /** The event whose figure is on the screen. No other can be decided, so no key passes over an unseen one. */
    public final Observable<Optional<Integer>> seen = new Observable<>(Optional.empty());

    private final Activity activity;
    private final Patient patient;
    private final Viewer viewer;
    private final Results results;
    private final History history;
    private final PreferenceFile preferences;
    private final Observable<Pane> front;

    Reviewer(
            Activity activity,
            Patient patient,
            Viewer viewer,
            Results results,
            History history,
            PreferenceFile preferences,
            Observable<Pane> front) {
        this.activity = activity;
        this.patient = patient;
        this.viewer = viewer;
        this.results = results;
        this.history = history;
        this.preferences = preferences;
        this.front = front;
        results.current.listen(result -> {
            List<EventIndex> parts = result.map(open -> open.events).orElse(List.of());
            if (events.get().filter(parts::contains).isEmpty()) {
                use(parts.stream()
                        .filter(part -> part.size() > 0)
                        .findFirst()
                        .or(() -> parts.stream().findFirst()));
            }
        });
    }

    public void use(Optional<EventIndex> part) {
        if (!part.equals(events.get())) {
            seen.set(Optional.empty());
            chosen.set(Optional.empty());
            choice.set(Choice.ALL);
            events.set(part);
        }
    }

    /** Names repeat between montages and recordings, so events are drawn only where they were found. */
    public Optional<EventIndex> drawn() {
        return ofThisRecording()
                .filter(_ -> patient.shown
                        .get()
                        .map(shown -> shown.montaged().choice())
                        .equals(results.current.get().map(result -> result.montage)));
    }

    public Optional<EventIndex> ofThisRecording() {
        return events.get()
                .filter(_ -> patient.shown
                        .get()
                        .map(shown -> shown.source().id())
                        .equals(results.current.get().map(result -> result.listed.recording())));
    }

    public Optional<Decision> decision(int index) {
        return results.current.get().flatMap(result -> events.get().flatMap(part -> result.decision(part, index)));
    }

    public void choose(int index) {
        events.get().ifPresent(part -> {
            if (!chosen.get().equals(Optional.of(index))) {
                seen.set(Optional.empty());
                chosen.set(Optional.of(index));
            }
            reveal(part.channel(index), Optional.of(part.span(index)));
        });
    }

    private void reveal(String channel, Optional<Span> time) {
        results.current
                .get()
                .ifPresent(result -> patient.contents
                        .get()
                        .source(result.listed.recording())
                        .ifPresent(source -> patient.ensure(source, result.montage, () -> {
                            viewer.reveal(new Viewer.Pick(channel, time.orElse(viewer.page())));
                            if (!channel.isEmpty()
                                    && !channel.equals(Row.MISSING)
                                    && patient.shown
                                            .get()
                                            .filter(shown -> shown.indexOf(channel) < 0)
                                            .isPresent()) {
                                activity.message.set(channel
                                        + " is not in the montage any more, since the implantation has changed.");
                            }
                        })));
    }

    /** Goes to a row's event, or else to its channel and time. */
    public void goTo(OpenResult result, Result part, Row row) {
        Schema schema = row.schema();
        Optional<EventIndex> own = enter(result, part)
                .filter(index -> index.analysis().equals(part.provenance().analysis()));
        Optional<Integer> event = own.filter(_ -> schema.columns().containsAll(Standard.EVENTS.columns()))
                .flatMap(index -> index.indexOf(row));
        Optional<Span> time = Optional.of(Standard.ONSET)
                .filter(schema::has)
                .flatMap(row::find)
                .map(onset -> new Span(
                        onset,
                        onset
                                + Math.max(
                                        0,
                                        Optional.of(Standard.DURATION)
                                                .filter(schema::has)
                                                .flatMap(row::find)
                                                .orElse(0.0))));
        event.ifPresentOrElse(
                this::choose,
                () -> goTo(
                        result,
                        part,
                        Stream.of(Standard.CHANNEL, Standard.NAME, Standard.CHANNEL_A)
                                .filter(schema::has)
                                .map(row::get)
                                .toList(),
                        time));
    }

    /** Goes to the first of the names that is a channel, and to its first event in that time if it has one. */
    public void goTo(OpenResult result, Result part, List<String> names, Optional<Span> time) {
        List<String> channels =
                part.recording().header().channels().stream().map(Channel::name).toList();
        String channel = names.stream().filter(channels::contains).findFirst().orElse("");
        if (channel.isEmpty() && time.isEmpty()) {
            return;
        }
        Optional<EventIndex> index = enter(result, part)
                .filter(_ -> EventKey.fits(part.tables())
                        || part.provenance()
                                .analysis()
                                .equals(result.found.provenance().analysis()));
        Optional<Integer> event = index.flatMap(known -> time.map(known::within)
                .orElseGet(() -> IntStream.range(0, known.size()))
                .filter(i -> known.channel(i).equals(channel)
                        && decision(i)
                                .filter(made -> made.verdict() == Decision.Verdict.REJECTED)
                                .isEmpty())
                .boxed()
                .findFirst());
        if (event.isPresent()) {
            choice.update(new Choice(channel, "", choice.get().undecided));
            choose(event.get());
        } else {
            reveal(channel, time);
        }
    }

    private Optional<EventIndex> enter(OpenResult result, Result part) {
        results.put(results.current, Optional.of(result));
        result.events.stream()
                .filter(index -> index.analysis().equals(part.provenance().analysis()))
                .findFirst()
                .ifPresent(index -> use(Optional.of(index)));
        if (front.get() == Pane.COMPARE) {
            front.set(Pane.TRACES);
        }
        return events.get();
    }

    /** Whatever its decision. */
    public boolean isInChoice(EventIndex part, int index) {
        Choice now = choice.get();
        return (now.channel.isEmpty() || now.channel.equals(part.channel(index)))
                && (now.type.isEmpty() || now.type.equals(part.type(index)));
    }

    /** To the next event of the choice, or the one before. */
    public void step(int direction) {
        front.set(Pane.REVIEW);
        from(
                        chosen.get()
                                .orElse(
                                        direction > 0
                                                ? -1
                                                : events.get()
                                                        .map(EventIndex::size)
                                                        .orElse(0)),
                        direction)
                .ifPresentOrElse(
                        this::choose,
                        () -> activity.message.set(
                                direction > 0
                                        ? events.get()
                                                .flatMap(EventIndex::shortfall)
                                                .orElse("No further event of this choice.")
                                        : "No earlier event of this choice."));
    }

    public void restrict(Choice next) {
        choice.set(next);
        from(-1, 1).ifPresentOrElse(this::choose, () -> chosen.set(Optional.empty()));
    }

    private Optional<Integer> from(int index, int direction) {
        return events.get()
                .flatMap(part -> IntStream.iterate(
                                index + direction, i -> i >= 0 && i < part.size(), i -> i + direction)
                        .filter(i -> isInChoice(part, i)
                                && !(choice.get().undecided && decision(i).isPresent()))
                        .boxed()
                        .findFirst());
    }

    /** What an event can be reclassified as. */
    public List<String> types() {
        return results.current
                .get()
                .flatMap(result -> events.get()
                        .map(part -> Stream.concat(
                                        result.saved.eventTypes(part.analysis()).stream(), NOT_COUNTED.stream())
                                .distinct()
                                .toList()))
                .orElse(List.of());
    }

    public boolean canDecide() {
        return patient.isWritable()
                && chosen.get().isPresent()
                && results.current
                        .get()
                        .flatMap(result -> events.get().filter(result::canReview))
                        .isPresent();
    }

    /** Giving an event the type that it has accepts it. */
    public void reclassify(String type) {
        boolean same = chosen.get()
                .flatMap(index -> events.get().map(part -> part.type(index)))
                .equals(Optional.of(type));
        decide(Optional.of(same ? Decision.Verdict.ACCEPTED : Decision.Verdict.RECLASSIFIED), same ? "" : type);
    }

    /** @param verdict empty to take the decision back */
    public void decide(Optional<Decision.Verdict> verdict, String type) {
        if (!canDecide() || !seen.get().equals(chosen.get())) {
            front.set(Pane.REVIEW);
            return;
        }
        OpenResult result = results.current.get().orElseThrow();
        EventIndex part = events.get().orElseThrow();
        int index = chosen.get().orElseThrow();
        Contents.Listed listed = result.listed;
        String analysis = part.analysis();
        EventKey key = part.key(index);
        String reviewer = preferences.general().reviewer();
        String title =
                key.channel() + " at " + viewer.times().of(part.span(index).onset(), 3) + " "
                        + verdict.map(Decision.Verdict::id).orElse("undecided")
                        + (type.isEmpty() ? "" : " as " + type.replace('_', ' '));
        ReviewLog log = result.log;
        history.perform(study -> {
            Optional<Decision> before =
                    Optional.ofNullable(log.state().of(analysis).get(key));
            return new History.Step(
                    study, title, () -> shown(listed, log.decide(analysis, key, verdict, type, reviewer)), () -> {
                        Runnable show = shown(
                                listed,
                                log.decide(
                                        analysis,
                                        key,
                                        before.map(Decision::verdict),
                                        before.map(Decision::newType).orElse(""),
                                        reviewer));
                        return () -> {
                            show.run();
                            events.get()
                                    .filter(now -> now.analysis().equals(analysis)
                                            && results.current
                                                    .get()
                                                    .filter(open -> open.listed.equals(listed))
                                                    .isPresent())
                                    .ifPresent(_ -> choose(index));
                        };
                    });
        });
        if (verdict.isPresent()) {
            from(index, 1).ifPresent(this::choose);
        }
    }

    private Runnable shown(Contents.Listed listed, ReviewLog.State state) {
        return () -> {
            results.reviewChanged(listed, state);
            events.set(events.get());
        };
    }
}
