package org.focalis.ui.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.engine.Catalog;
import org.focalis.engine.Hypnograms;
import org.focalis.engine.Inputs;
import org.focalis.engine.Montaged;
import org.focalis.engine.Recordings;
import org.focalis.montages.Contacts;
import org.focalis.study.Markup;
import org.focalis.study.Notes;
import org.focalis.study.Source;
import org.focalis.study.Study;

/**
 * A recording in the montage that the traces show.
 *
 * @param labelled its channels before the montage and the study's implantation table
 * @param segments the times with signal
 */
public record Shown(
        Study.Found found,
        Header labelled,
        Montaged montaged,
        Optional<Hypnogram> hypnogram,
        List<Span> segments,
        List<String> warnings) {
    static Shown of(Catalog catalog, Study study, Study.Found found, Optional<String> montage) {
        Notes notes = study.contents().notes();
        Markup markup = notes.of(found.source().id());
        Header joined = found.joined().header();
        Inputs bare = new Inputs(found.files());
        Recording described = Recordings.described(
                found.joined(),
                study.tables()
                        .implantation(joined, notes)
                        .map(bare::withImplantation)
                        .orElse(bare));
        List<String> warnings = new ArrayList<>();
        Optional<Hypnogram> hypnogram = Optional.empty();
        try {
            hypnogram = new Hypnograms(catalog)
                    .aligned(markup.applied(joined), study.tables().scoring(markup), _ -> {}, warnings::add);
        } catch (InputException e) {
            warnings.add("The hypnogram is not shown. " + Problems.explain(e));
        }
        Montaged montaged = Montaged.of(catalog, described, montage);
        warnings.addAll(montaged.recording().header().warnings());
        return new Shown(
                found, Contacts.identify(joined, Optional.empty()), montaged, hypnogram, joined.segments(), warnings);
    }

    public Source source() {
        return found.source();
    }

    public Recording recording() {
        return montaged.recording();
    }

    public Header header() {
        return recording().header();
    }

    /** -1 if the montage has none of that name. */
    public int indexOf(String channel) {
        return header().channels().stream().map(Channel::name).toList().indexOf(channel);
    }
}
