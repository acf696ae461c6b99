package org.focalis.montages.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;

public final class BipolarMontage extends RuleMontage {
    public BipolarMontage() {
        super(
                "Each contact minus the next on its electrode",
                "labels that name neighbouring contacts, such as A1 and A2");
    }

    @Override
    List<Derivation> derive(Header recorded, List<String> warnings) {
        List<Electrode> electrodes = Electrode.of(recorded, ChannelKind.MACRO, warnings);
        Electrode.warnOfUnknownGrids(electrodes, warnings);
        List<Derivation> pairs = new ArrayList<>();
        for (Electrode electrode : electrodes) {
            electrode
                    .channels()
                    .forEach((number, active) -> electrode.along(number, 1).ifPresent(next -> {
                        String name = new Contact(electrode.name(), number).name() + "-"
                                + new Contact(electrode.name(), number + 1).name();
                        pairs.add(Derivation.pair(recorded, name, active, next));
                    }));
        }
        Set<String> derived = pairs.stream().map(pair -> pair.channel().name()).collect(Collectors.toSet());
        indices(
                        recorded,
                        channel -> channel.contacts().size() == 2
                                && !Faults.isExcluded(channel)
                                && !derived.contains(Label.plainName(channel.name())))
                .forEach(alreadyBipolar -> pairs.add(Derivation.unchanged(recorded, alreadyBipolar)));
        return pairs;
    }
}
