package org.focalis.montages.internal;

import java.util.List;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;

public final class BundleMontage extends RuleMontage {
    public BundleMontage() {
        super(
                "Each micro-wire minus the mean of its bundle",
                "two or more contacts of the kind micro on one electrode");
    }

    @Override
    List<Derivation> derive(Header recorded, List<String> warnings) {
        return againstOwnElectrode(recorded, ChannelKind.MICRO, warnings);
    }
}
