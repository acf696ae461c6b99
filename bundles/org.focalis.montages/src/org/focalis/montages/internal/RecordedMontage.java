package org.focalis.montages.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.focalis.core.recording.Header;

public final class RecordedMontage extends RuleMontage {
    public RecordedMontage() {
        super("The channels as they were recorded", "a signal");
    }

    @Override
    List<Derivation> derive(Header recorded, List<String> warnings) {
        return IntStream.range(0, recorded.channels().size())
                .mapToObj(i -> Derivation.unchanged(recorded, i))
                .toList();
    }
}
