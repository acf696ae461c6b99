package org.focalis.ictal.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Signal;
import org.focalis.core.recording.Timeline;
import org.focalis.dsp.Samples;
import org.focalis.dsp.Saturation;

/** Where the selection has signal: unbroken on all channels, and clean on each. */
final class Ground {
    /** Times closer than this are one, whatever rounding to samples did. */
    static final double SLACK_SECONDS = 0.011;

    private final List<Integer> fit;
    private final List<List<Span>> clean;
    private final List<Span> stretches;

    Ground(Context context) {
        List<Channel> channels = context.header().channels();
        this.fit = IntStream.range(0, channels.size())
                .filter(c -> unfit(channels.get(c)).isEmpty())
                .boxed()
                .toList();
        if (fit.isEmpty()) {
            throw new InputException(
                    "no selected channel is a usable voltage sampled at 200 Hz or more", "Choose other --channels");
        }
        this.clean =
                IntStream.range(0, channels.size()).mapToObj(context::spans).toList();
        List<Span> unbroken = List.of(new Span(
                context.times().getFirst().onset(), context.times().getLast().end()));
        for (Timeline timeline :
                fit.stream().map(c -> channels.get(c).timeline()).distinct().toList()) {
            unbroken = unbroken.stream()
                    .flatMap(span -> timeline.within(span).stream()
                            .flatMap(stretch -> timeline.span(stretch).overlap(span).stream()))
                    .toList();
        }
        this.stretches = unbroken;
    }

    /** Why a channel cannot be analysed, as its status. */
    static Optional<String> unfit(Channel channel) {
        return channel.fault()
                .or(() -> Optional.of("not a voltage").filter(_ -> !channel.isVoltage()))
                .or(() -> Optional.of("rate too low").filter(_ -> channel.rate() < Seizures.RATE.hertz() * (1 - 1e-9)));
    }

    List<Integer> fit() {
        return fit;
    }

    /** From the start of the selected time to its end. */
    List<Span> stretches() {
        return stretches;
    }

    /** The parts of the span that are selected and free of artefacts on a channel. */
    List<Span> clean(int channel, Span span) {
        return clean.get(channel).stream()
                .flatMap(part -> part.overlap(span).stream())
                .toList();
    }

    boolean isClean(int channel, Span span) {
        return holds(clean.get(channel), span);
    }

    static boolean holds(List<Span> parts, Span span) {
        return parts.stream()
                .anyMatch(part ->
                        part.onset() <= span.onset() + SLACK_SECONDS && part.end() >= span.end() - SLACK_SECONDS);
    }

    /** Why a channel's section cannot be used, as a status. */
    Optional<String> fault(int channel, Signal signal, Span span) {
        if (Samples.finiteRuns(signal.values()).stream().noneMatch(run -> run.length() == signal.values().length)) {
            return Optional.of("missing");
        } else if (Saturation.flat(signal.values(), signal.rate()).stream()
                .anyMatch(run -> new Span(signal.time(run.start()), signal.time(run.stop()))
                        .overlap(span)
                        .isPresent())) {
            return Optional.of("flat");
        }
        double seconds =
                clean(channel, span).stream().mapToDouble(Span::duration).sum();
        return Optional.of("artefact").filter(_ -> seconds < span.duration() / 2);
    }
}
