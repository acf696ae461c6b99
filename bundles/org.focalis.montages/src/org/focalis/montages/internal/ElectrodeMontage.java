package org.focalis.montages.internal;

import java.util.List;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;

public final class ElectrodeMontage extends RuleMontage {
    public ElectrodeMontage() {
        super("Each contact minus the mean of its electrode", "an electrode with two or more contacts");
    }

    @Override
    List<Derivation> derive(Header recorded, List<String> warnings) {
        return againstOwnElectrode(recorded, ChannelKind.MACRO, warnings);
    }
}
