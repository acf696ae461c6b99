package org.focalis.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.result.Result;

/** The times that annotations mark as artefacts. */
public final class Artefacts {
    static final String DETECTOR = "quality.artefacts";

    private static final Pattern ARTEFACT = Pattern.compile("(?is).*(art[ei]fa[ck]t|^bad\\b|^bad_).*");
    private static final double SHORTEST_SECONDS = 1e-3;

    private Artefacts() {}

    public static boolean isArtefact(String text) {
        return ARTEFACT.matcher(text).matches();
    }

    /** In order of onset. */
    static List<Span> marked(Header header) {
        return header.annotations().stream()
                .filter(mark -> isArtefact(mark.text()))
                .map(mark -> new Span(mark.onset(), mark.onset() + Math.max(SHORTEST_SECONDS, mark.duration())))
                .toList();
    }

    /** How much time went, if any did. */
    static Optional<String> loss(Scope whole, Scope clean) {
        List<Channel> channels = whole.recording().header().channels();
        double[] lost = IntStream.range(0, channels.size())
                .mapToDouble(c -> whole.seconds(c) - clean.seconds(c))
                .toArray();
        double percent = 100
                * Arrays.stream(lost).sum()
                / IntStream.range(0, lost.length).mapToDouble(whole::seconds).sum();
        return IntStream.range(0, lost.length)
                .filter(c -> lost[c] > 1e-6)
                .boxed()
                .max(Comparator.comparingDouble(c -> lost[c]))
                .map(c -> "Detected artefacts are left out: " + Numbers.significant(percent, 2)
                        + " % of the channels' time, at most " + Numbers.duration(lost[c]) + " on "
                        + channels.get(c).name() + ".");
    }

    /** A result's parts and then the screening, unless it is one of them. */
    static List<Result> after(List<Result> parts, Optional<Result> screening) {
        return Stream.concat(
                        parts.stream(),
                        screening.stream()
                                .filter(_ -> parts.stream()
                                        .noneMatch(part ->
                                                part.provenance().analysis().equals(DETECTOR))))
                .toList();
    }
}
