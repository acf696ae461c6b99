package org.focalis.montages.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Location;

public final class WhiteMatterMontage extends RuleMontage {
    public WhiteMatterMontage() {
        super("Each contact minus the mean of those in white matter", "a good contact whose tissue is white");
    }

    @Override
    List<Derivation> derive(Header recorded, List<String> warnings) {
        Predicate<Channel> contact = channel ->
                channel.kind() == ChannelKind.MACRO && channel.contacts().size() == 1;
        Predicate<Channel> white =
                channel -> channel.contacts().getFirst().location().tissue().equals(Optional.of(Location.Tissue.WHITE));
        return againstMean(recorded, indices(recorded, contact), indices(recorded, contact.and(white)));
    }
}
