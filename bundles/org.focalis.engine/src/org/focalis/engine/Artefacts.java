package org.focalis.engine;

import java.util.List;
import java.util.regex.Pattern;
import org.focalis.core.Span;
import org.focalis.core.recording.Header;

/** The times that annotations mark as artefacts. */
public final class Artefacts {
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
}
