package org.focalis.montages.internal;

import java.util.List;
import java.util.stream.Stream;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;

public final class AverageMontage extends RuleMontage {
    public AverageMontage() {
        super(
                "Each contact minus the mean of all; scalp channels against their own mean",
                "two or more contacts or scalp channels");
    }

    @Override
    List<Derivation> derive(Header recorded, List<String> warnings) {
        return Stream.of(ChannelKind.MACRO, ChannelKind.SCALP)
                .map(kind -> indices(
                        recorded,
                        channel -> channel.kind() == kind && channel.contacts().size() < 2))
                .flatMap(members -> againstMean(recorded, members, members).stream())
                .toList();
    }
}
