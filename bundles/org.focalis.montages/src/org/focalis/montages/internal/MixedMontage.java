package org.focalis.montages.internal;

import java.util.List;
import java.util.stream.Stream;
import org.focalis.core.recording.Header;

public final class MixedMontage extends RuleMontage {
    public MixedMontage() {
        super(
                "Bipolar contacts, and each micro-wire minus the mean of its bundle",
                "neighbouring contacts or a bundle of micro-wires");
    }

    @Override
    List<Derivation> derive(Header recorded, List<String> warnings) {
        return Stream.of(new BipolarMontage(), new BundleMontage())
                .flatMap(montage -> montage.derive(recorded, warnings).stream())
                .toList();
    }
}
