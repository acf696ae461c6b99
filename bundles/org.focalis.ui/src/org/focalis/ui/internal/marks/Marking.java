package org.focalis.ui.internal.marks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.focalis.core.Span;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.montages.Contacts;
import org.focalis.montages.ImplantationTable;
import org.focalis.study.Mark;
import org.focalis.study.StudyTables;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Viewer;
import org.focalis.ui.internal.widgets.Widgets;

/** Adds, moves and deletes marks, and marks contacts as bad. */
public record Marking(Desk desk) {
    public static final String MENU = "Marks";

    /** An end further from its onset is more likely that of a seizure whose onset is not marked. */
    private static final double LONGEST_SEIZURE_SECONDS = 3600;

    public boolean isPossible() {
        return desk.patient.isWritable() && desk.patient.shown.get().isPresent();
    }

    /** Marks are put only where the user can see them. */
    private Optional<Span> selection() {
        Span page = desk.viewer.page();
        Optional<Span> span = desk.viewer
                .pick
                .get()
                .map(Viewer.Pick::span)
                .filter(picked -> picked.onset() <= page.end() && picked.end() >= page.onset() && !picked.equals(page));
        if (span.isEmpty()) {
            desk.activity.message.set("First click on the traces where the mark belongs, or drag over its time.");
        }
        return span;
    }

    private Mark made(Mark.Kind kind, Span span, String label) {
        return Mark.made(kind, span, label, desk.preferences.general().reviewer());
    }

    private String words(Mark mark) {
        return mark.text() + " at " + desk.viewer.times().of(mark.onset(), 2);
    }

    private void add(Mark mark) {
        desk.history.editMarkup(words(mark), markup -> markup.plus(List.of(mark)));
    }

    private void replace(Mark old, Mark next, String title) {
        desk.history.editMarkup(title, markup -> markup.minus(old).plus(List.of(next)));
    }

    /** At the selection's start. Its end is marked apart, so that a measuring drag cannot become a seizure's length. */
    public void seizureOnset() {
        selection().ifPresent(span -> add(made(Mark.Kind.SEIZURE, new Span(span.onset(), span.onset()), "")));
    }

    /** Of the last seizure that starts before the selection. */
    public void seizureEnd() {
        selection()
                .map(Span::end)
                .ifPresent(
                        end -> desk.patient.marks.get().reversed().stream()
                                .filter(mark -> mark.kind() == Mark.Kind.SEIZURE
                                        && mark.onset() + 1 <= end
                                        && end - mark.onset() <= LONGEST_SEIZURE_SECONDS)
                                .findFirst()
                                .ifPresentOrElse(
                                        seizure -> replace(
                                                seizure,
                                                made(
                                                        Mark.Kind.SEIZURE,
                                                        new Span(seizure.onset(), end),
                                                        seizure.label()),
                                                "the seizure's end at "
                                                        + desk.viewer.times().of(end, 2)),
                                        () -> desk.activity.message.set(
                                                "No seizure starts between a second and an hour before this. Mark its onset first.")));
    }

    public void artefact() {
        selection().ifPresent(span -> {
            if (span.duration() > 0) {
                add(made(Mark.Kind.ARTEFACT, span, ""));
            } else {
                ask(Mark.Kind.ARTEFACT, span);
            }
        });
    }

    /** For the kinds that need a name. */
    public void named(Mark.Kind kind) {
        selection().ifPresent(span -> ask(kind, span));
    }

    /** Whether or not anything is selected. */
    void typed() {
        ask(
                Mark.Kind.EVENT,
                desk.viewer
                        .pick
                        .get()
                        .map(Viewer.Pick::span)
                        .orElse(new Span(
                                desk.viewer.page().onset(), desk.viewer.page().onset())));
    }

    private void ask(Mark.Kind kind, Span span) {
        String last = desk.patient.marks.get().stream()
                .filter(mark -> mark.kind() == kind && kind == Mark.Kind.MOVEMENT)
                .max(Comparator.comparing(Mark::time))
                .map(Mark::label)
                .orElse("");
        new MarkDialog(desk, "Add a mark", made(kind, span, last)).ask().ifPresent(this::add);
    }

    public void edit(Mark mark) {
        if (isPossible()) {
            new MarkDialog(desk, "Edit the mark", mark).ask().ifPresent(next -> replace(mark, next, words(next)));
        }
    }

    public void move(Mark mark, Span span) {
        Mark next = made(mark.kind(), span, mark.label());
        replace(mark, next, words(next));
    }

    public void delete() {
        desk.viewer
                .mark
                .get()
                .ifPresent(mark -> desk.history.editMarkup("deleted " + words(mark), markup -> markup.minus(mark)));
    }

    private boolean isBad(String contact) {
        return Optional.ofNullable(desk.patient
                        .contents
                        .get()
                        .notes()
                        .implantation()
                        .getOrDefault(contact, Map.of())
                        .get(ImplantationTable.STATUS))
                .map(ImplantationTable.BAD::equals)
                .orElseGet(() -> desk.patient.shown.get().stream()
                        .flatMap(shown -> shown.labelled().channels().stream())
                        .anyMatch(channel -> Contacts.plainName(channel.name()).equals(contact)
                                && channel.fault().equals(Optional.of(ImplantationTable.BAD))));
    }

    /** Each contact of the selected channel, since it is a contact that fails and not a pair. */
    private void offerContacts(Menu menu) {
        desk.patient
                .shown
                .get()
                .ifPresent(shown -> desk.viewer
                        .pick
                        .get()
                        .map(pick -> shown.indexOf(pick.channel()))
                        .filter(index -> index >= 0)
                        .ifPresent(index -> {
                            Set<String> known = StudyTables.contacts(shown.labelled());
                            Channel channel = shown.header().channels().get(index);
                            // A table may have renamed a contact's electrode, so the channel's own name counts too.
                            Stream.concat(
                                            channel.contacts().stream().map(Contact::name),
                                            Stream.concat(
                                                            Stream.of(channel.name()),
                                                            Arrays.stream(channel.name()
                                                                    .split("-", 0)))
                                                    .map(Contacts::plainName))
                                    .filter(known::contains)
                                    .distinct()
                                    .limit(2)
                                    .forEach(contact -> {
                                        String status = isBad(contact) ? "good" : ImplantationTable.BAD;
                                        Widgets.item(
                                                        menu,
                                                        "Mark " + contact + " as " + status,
                                                        () -> desk.history.edit(
                                                                contact + " is " + status,
                                                                notes -> notes.withCells(
                                                                        List.of(contact),
                                                                        ImplantationTable.STATUS,
                                                                        status)))
                                                .setEnabled(isPossible());
                                    });
                        }));
    }

    /** The traces' own menu. */
    public void offer(Menu menu) {
        desk.commands.stream()
                .filter(command -> command.menu().equals(MENU) && !command.worksEverywhere())
                .forEach(command -> Widgets.item(
                                menu,
                                command.title() + (command.key().isEmpty() ? "" : " (" + command.keyText() + ")"),
                                command.action())
                        .setEnabled(command.enabled().getAsBoolean()));
        new MenuItem(menu, SWT.SEPARATOR);
        offerContacts(menu);
    }
}
