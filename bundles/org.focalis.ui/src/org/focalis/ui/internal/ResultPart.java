package org.focalis.ui.internal;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.focalis.core.io.Words;
import org.focalis.core.result.Result;
import org.focalis.core.result.Standard;

/** A result's findings, channels and events. Choosing a row goes to its place on the traces. */
public final class ResultPart {
    private static final String HINT = "Run an analysis with Analysis > Run Analysis (Ctrl+R).";

    @PostConstruct
    public void create(Composite parent, Session session) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        CTabFolder tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        StyledText findings = new StyledText(tabs, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        findings.setMargins(8, 6, 8, 6);
        findings.setCaret(null);
        tab(tabs, "Findings", findings);
        RowTable channels = new RowTable(
                tabs,
                channel -> session.events.get().stream()
                        .flatMap(part -> part.events().stream())
                        .filter(event -> event.get(Standard.CHANNEL).equals(channel.get(Standard.NAME)))
                        .findFirst()
                        .ifPresent(event -> session.select(event, parent.getShell())));
        tab(tabs, "Channels", channels.table);
        Composite eventPage = new Composite(tabs, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(eventPage);
        Combo source = new Combo(eventPage, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(source);
        RowTable events = new RowTable(eventPage, event -> session.select(event, parent.getShell()));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(events.table);
        tab(tabs, "Events", eventPage);

        source.addListener(
                SWT.Selection, event -> session.showEvents(withEvents(session).get(source.getSelectionIndex())));
        session.events.follow(
                tabs, part -> events.show(part.map(ShownResult.Part::events).orElse(List.of())));
        session.event.follow(tabs, event -> event.ifPresent(events::select));
        session.result.follow(tabs, shown -> {
            findings.setText(
                    shown.map(result -> summary(result.outcome().result())).orElse(HINT));
            channels.show(
                    shown.map(result -> result.parts().getFirst().channels()).orElse(List.of()));
            source.setItems(withEvents(session).stream().map(ResultPart::label).toArray(String[]::new));
            source.select(0);
            tabs.setSelection(0);
        });
    }

    private static List<ShownResult.Part> withEvents(Session session) {
        return session.result.get().map(ShownResult::withEvents).orElse(List.of());
    }

    private static String label(ShownResult.Part part) {
        String cut = part.events().size() < part.allEvents()
                ? "the first " + part.events().size() + " of "
                : "";
        return part.result().provenance().analysis() + ": " + cut + Words.count(part.allEvents(), "event");
    }

    private static String summary(Result result) {
        return Stream.concat(
                        result.findings().stream(),
                        result.provenance().warnings().stream().map(warning -> "Warning: " + warning))
                .map(Words::printable)
                .collect(Collectors.joining("\n\n"));
    }

    private static void tab(CTabFolder tabs, String title, Control content) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(content);
    }
}
