package org.focalis.montages.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;

public final class LaplacianMontage extends RuleMontage {
    public LaplacianMontage() {
        super(
                "Each contact minus the mean of its two neighbours, or four on a grid",
                "a contact with a neighbour on every side");
    }

    @Override
    List<Derivation> derive(Header recorded, List<String> warnings) {
        List<Electrode> electrodes = Electrode.of(recorded, ChannelKind.MACRO, warnings);
        Electrode.warnOfUnknownGrids(electrodes, warnings);
        List<Derivation> derivations = new ArrayList<>();
        for (Electrode electrode : electrodes) {
            electrode.channels().forEach((number, active) -> {
                List<Optional<Integer>> around =
                        new ArrayList<>(List.of(electrode.along(number, -1), electrode.along(number, 1)));
                if (electrode.isGrid()) {
                    around.addAll(List.of(electrode.across(number, -1), electrode.across(number, 1)));
                }
                if (around.stream().allMatch(Optional::isPresent)) {
                    derivations.add(Derivation.referenced(
                            recorded,
                            active,
                            around.stream().flatMap(Optional::stream).toList()));
                }
            });
        }
        return derivations;
    }
}
