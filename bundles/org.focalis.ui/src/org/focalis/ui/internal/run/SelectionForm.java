package org.focalis.ui.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.recording.Header;
import org.focalis.engine.Contribution;
import org.focalis.engine.Seizures;
import org.focalis.engine.Selection;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.widgets.Form;
import org.focalis.ui.internal.widgets.Widgets;

/** The montage, channels and times that a run takes. */
final class SelectionForm {
    private static final List<Selection.Artefacts> ARTEFACTS =
            List.of(Selection.Artefacts.KEEP, Selection.Artefacts.MARKED, Selection.Artefacts.DETECTED);
    private static final List<String> ARTEFACT_WORDS = List.of("none", "marked", "detected too");

    private final List<String> montages;
    private final Combo montage;
    private final Text channels;
    private final Text from;
    private final Text to;
    private final Text stages;
    private final Text intervals;
    private final Text seed;
    private final Text seizureWords;
    private final Combo artefacts;
    private final String shown;
    private final Header recorded;

    SelectionForm(Composite parent, Desk desk, Runnable changed) {
        Composite fields = Widgets.row(parent, 8);
        recorded = desk.patient.shown.get().orElseThrow().labelled();
        shown = desk.patient.shown.get().orElseThrow().montaged().choice();
        montages = Stream.concat(
                        desk.catalog.montages().stream().map(Contribution::id).filter(id -> !id.equals("table")),
                        Stream.of(shown))
                .distinct()
                .toList();
        Widgets.label(fields, "Montage");
        montage = Widgets.choice(fields, "Montage", _ -> changed.run());
        Widgets.offer(montage, montages, montages.indexOf(shown));
        channels = Form.field(fields, "Channels", "", "all, or A1-A2,B*");
        from = Form.field(fields, "From", "", "s, or 23:15:00");
        to = Form.field(fields, "To", "", "the end");
        stages = Form.field(fields, "Sleep stages", "", "all, or N2,N3");
        intervals = Form.field(fields, "Intervals", "", "none, or 6x300");
        seed = Form.field(fields, "Seed", "", "0");
        Widgets.label(fields, "Artefacts out");
        artefacts = Widgets.choice(fields, "The artefacts that are left out", _ -> changed.run());
        Widgets.offer(artefacts, ARTEFACT_WORDS, 1);
        seizureWords = Form.field(
                fields,
                "Seizure words",
                String.join(", ", desk.patient.seizureWords()),
                String.join(", ", Seizures.USUAL_WORDS));
        seizureWords.setToolTipText(
                "The words that make an annotation a seizure, between commas. Your own marks always count.");
        ((GridData) seizureWords.getLayoutData()).horizontalSpan = 7;
        Stream.of(channels, from, to, stages, intervals, seed, seizureWords)
                .forEach(text -> text.addListener(SWT.Modify, event -> changed.run()));
    }

    /** Proposes the montage and the artefacts that an analysis asks for. Marks that the user made always count. */
    void suit(Declaration analysis) {
        Selection usual = Selection.ALL.suiting(analysis.needs(), recorded);
        montage.select(montages.indexOf(
                usual.montage().filter(_ -> shown.equals("bipolar")).orElse(shown)));
        artefacts.select(Math.max(1, ARTEFACTS.indexOf(usual.artefacts())));
    }

    private static Optional<String> given(Text text) {
        return Optional.of(text.getText().strip()).filter(typed -> !typed.isEmpty());
    }

    private static List<String> list(Text text) {
        return Arrays.stream(text.getText().split(",", 0))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    Selection selection() {
        return new Selection(
                Optional.of(montages.get(montage.getSelectionIndex())),
                list(channels),
                given(from),
                given(to),
                List.of(),
                list(stages),
                given(intervals),
                ARTEFACTS.get(artefacts.getSelectionIndex()),
                list(seizureWords));
    }

    /** @throws InputException if it is no whole number */
    long seed() {
        return given(seed)
                .map(Parameter.whole("seed", 0, Integer.MAX_VALUE, "")::parse)
                .orElse(0);
    }
}
