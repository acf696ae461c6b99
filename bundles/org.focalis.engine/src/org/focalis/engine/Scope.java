package org.focalis.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Need;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/**
 * What a request selects, resolved against its recording.
 *
 * @param recording in its montage, with the selected channels alone
 * @param notices the choices that were made for the user
 */
record Scope(
        Recording recording,
        String montage,
        Span range,
        List<Span> seizures,
        List<String> notices,
        List<String> warnings) {
    static Scope of(Catalog catalog, Recording recorded, Selection selection) {
        if (recorded.header().channels().isEmpty()) {
            throw new InputException("it holds annotations but no signal", "Give the recording that it belongs to");
        }
        Montaged montaged = Montaged.of(catalog, recorded, selection.montage());
        Recording selected = Subset.of(montaged.recording(), ChannelChoice.of(montaged, selection.channels()));
        Header header = selected.header();
        List<String> warnings = new ArrayList<>(header.warnings());
        Span range = new Times(header).range(selection.from(), selection.to(), warnings::add);
        List<String> notices = new ArrayList<>(List.of("Montage: " + montaged.choice() + ", "
                + Words.count(header.channels().size(), "channel") + "."));
        List<String> aside = montaged.recording().header().channels().stream()
                .filter(channel -> !header.channels().contains(channel))
                .map(Channel::name)
                .toList();
        if (selection.channels().isEmpty() && !aside.isEmpty()) {
            notices.add("Not analysed unless named with --channels: " + Words.list(aside) + ".");
        }
        return new Scope(
                selected,
                montaged.choice(),
                range,
                Seizures.find(header, selection.seizures(), notices::add),
                notices,
                warnings);
    }

    List<Span> spans(int index) {
        Channel channel = recording.header().channels().get(index);
        return channel.fault().isPresent()
                ? List.of()
                : channel.timeline().within(range).stream()
                        .map(channel.timeline()::span)
                        .toList();
    }

    /** The cause and the remedy, if these inputs cannot meet the need. */
    Optional<InputException> lack(Need need) {
        double fastest = recording.header().channels().stream()
                .mapToDouble(Channel::rate)
                .max()
                .orElse(0);
        return Optional.ofNullable(
                switch (need) {
                    case Need.Rate rate
                    when fastest < rate.hertz() * (1 - 1e-9) ->
                        new InputException(
                                "the sampling rate of " + Numbers.rounded(fastest, 3) + " Hz is too low for "
                                        + rate.purpose(),
                                "Use a recording sampled at " + Numbers.exact(rate.hertz()) + " Hz or more");
                    case Need.Seizures _
                    when seizures.isEmpty() ->
                        new InputException("no seizure is marked", "Give its onset with --seizure");
                    case Need.Sleep _ ->
                        new InputException(
                                "the analysis needs a hypnogram, which this version cannot read",
                                "Use another analysis");
                    default -> null;
                });
    }
}
