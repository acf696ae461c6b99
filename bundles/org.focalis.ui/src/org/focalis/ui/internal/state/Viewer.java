package org.focalis.ui.internal.state;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.focalis.core.Span;
import org.focalis.study.Mark;
import org.focalis.study.Source;

/** Which time and channels the traces show, how, and what is selected on them. */
public final class Viewer {
    private static final double SPLIT_PAGE_SECONDS = 1;

    /** @param first the top channel */
    public record Place(double onset, int first) {}

    /** A stretch of one channel; a click gives one of no length. The channel is empty for a time alone. */
    public record Pick(String channel, Span span) {}

    public final Observable<View> view;
    public final Observable<Place> place = new Observable<>(new Place(0, 0));
    public final Observable<Optional<Pick>> pick = new Observable<>(Optional.empty());
    public final Observable<Optional<Mark>> mark = new Observable<>(Optional.empty());

    /** How many channels fit; the traces say. */
    public final Observable<Integer> rows = new Observable<>(1);

    /** Of the page that is drawn: the gain in µV/mm at which a typical channel would fill its row. */
    public final Observable<OptionalDouble> fittingGain = new Observable<>(OptionalDouble.empty());

    private final Patient patient;
    private final PreferenceFile preferences;
    private Optional<Source> source = Optional.empty();
    private double pageBeforeSplit = Setting.PAGE.preset;

    Viewer(Patient patient, PreferenceFile preferences) {
        this.patient = patient;
        this.preferences = preferences;
        this.view = new Observable<>(preferences.now.get().view());
        patient.shown.listen(this::follow);
        patient.marks.listen(marks -> mark.update(mark.get().filter(marks::contains)));
        rows.listen(_ -> moveBy(0, 0));
    }

    private void follow(Optional<Shown> shown) {
        if (source.equals(shown.map(Shown::source))) {
            moveBy(0, 0);
            pick.set(pick.get()
                    .map(old ->
                            shown.isPresent() && shown.get().indexOf(old.channel) < 0 ? new Pick("", old.span) : old));
        } else {
            source = shown.map(Shown::source);
            pick.set(Optional.empty());
            place.set(new Place(0, 0));
        }
    }

    public double get(Setting setting) {
        return view.get().get(setting);
    }

    public Span page() {
        return new Span(place.get().onset, place.get().onset + get(Setting.PAGE));
    }

    /** A new page length keeps the selection in sight, else the page's middle. */
    public void set(Setting setting, double value) {
        View before = view.get();
        View next = before.with(setting, value);
        if (setting == Setting.SPLIT && (value > 0) != (before.get(setting) > 0)) {
            next = next.with(
                    Setting.PAGE, value > 0 ? Math.min(SPLIT_PAGE_SECONDS, before.get(Setting.PAGE)) : pageBeforeSplit);
            pageBeforeSplit = before.get(Setting.PAGE);
        }
        Span page = page();
        Optional<Double> picked = pick.get().map(now -> middle(now.span)).filter(page::contains);
        View changed = next;
        view.set(changed);
        if (get(Setting.PAGE) != before.get(Setting.PAGE)) {
            moveTo(
                    picked.isEmpty() && page.onset() == 0 ? 0 : picked.orElse(middle(page)) - get(Setting.PAGE) / 2,
                    place.get().first);
        }
        preferences.change(old -> old.with(changed));
    }

    private static double middle(Span span) {
        return span.onset() + span.duration() / 2;
    }

    public void step(Setting setting, int by) {
        List<Double> steps = setting.steps();
        set(setting, steps.get(Math.clamp(steps.indexOf(get(setting)) + (long) by, 0, steps.size() - 1)));
    }

    public void fitGain() {
        fittingGain
                .get()
                .ifPresent(wanted -> set(
                        Setting.GAIN,
                        Setting.GAIN.steps().stream()
                                .min(Comparator.comparingDouble(step -> Math.abs(Math.log(step / wanted))))
                                .orElseThrow()));
    }

    /** A page that would hold no signal is passed over, up to one that shows the gap's other end. */
    public void moveBy(double pages, int channels) {
        double length = get(Setting.PAGE);
        double onset = place.get().onset + pages * length;
        List<Span> segments = patient.shown.get().map(Shown::segments).orElse(List.of());
        boolean inGap = pages != 0
                && segments.stream()
                        .noneMatch(segment ->
                                segment.overlap(new Span(onset, onset + length)).isPresent());
        Optional<Double> beyond = pages > 0
                ? segments.stream()
                        .map(segment -> segment.onset() - 0.1 * length)
                        .filter(start -> start > onset)
                        .findFirst()
                : segments.reversed().stream()
                        .map(segment -> segment.end() - 0.9 * length)
                        .filter(start -> start < onset)
                        .findFirst();
        moveTo(beyond.filter(_ -> inGap).orElse(onset), place.get().first + channels);
    }

    public void moveTo(double onset, int first) {
        patient.shown
                .get()
                .map(Shown::header)
                .ifPresent(header -> place.update(new Place(
                        Math.clamp(onset, 0, Math.max(0, header.duration() - get(Setting.PAGE))),
                        Math.clamp(first, 0, Math.max(0, header.channels().size() - rows.get())))));
    }

    public void centreOn(double time) {
        moveTo(time - get(Setting.PAGE) / 2, place.get().first);
    }

    /** Selects it, and moves only if that is needed to see it well. */
    public void reveal(Pick wanted) {
        int channel =
                patient.shown.get().map(shown -> shown.indexOf(wanted.channel)).orElse(-1);
        Span page = page();
        double room = Math.max(0.1 * page.duration(), (page.duration() - wanted.span.duration()) / 2);
        Span inner = page.widened(-0.05 * page.duration());
        boolean inTime =
                page.equals(wanted.span) || (inner.contains(wanted.span.onset()) && inner.contains(wanted.span.end()));
        boolean inRows = channel < 0 || (channel >= place.get().first && channel < place.get().first + rows.get());
        moveTo(
                inTime ? page.onset() : wanted.span.onset() - room,
                inRows ? place.get().first : channel - rows.get() / 2);
        pick.set(Optional.of(wanted));
    }

    /** How this view writes times. */
    public TimeText times() {
        return new TimeText(
                patient.shown.get().flatMap(shown -> shown.header().start()).filter(_ -> get(Setting.CLOCK) > 0));
    }
}
