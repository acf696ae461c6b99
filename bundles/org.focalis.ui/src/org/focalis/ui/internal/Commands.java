package org.focalis.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.focalis.core.format.ReadOptions;
import org.focalis.engine.Decision;
import org.focalis.study.Mark;
import org.focalis.ui.internal.live.LiveDialog;
import org.focalis.ui.internal.marks.Marking;
import org.focalis.ui.internal.marks.TableImport;
import org.focalis.ui.internal.results.ReportDialog;
import org.focalis.ui.internal.run.Runs;
import org.focalis.ui.internal.state.Command;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Opener;
import org.focalis.ui.internal.state.Pane;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Reviewer;
import org.focalis.ui.internal.state.Setting;
import org.focalis.ui.internal.state.Viewer;
import org.focalis.ui.internal.widgets.Choosers;
import org.focalis.ui.internal.widgets.TimePrompt;

/** Every command of the desktop, in the order of its menus. */
final class Commands {
    static final List<String> MENUS = List.of("File", "Edit", "Study", Marking.MENU, "View", "Analysis", "Help");
    static final String TRACES = "Traces";
    static final String REVIEW = "Review";

    private static final int MOST_TYPES = 9;

    private final Desk desk;
    private final Arrangement arrangement;
    private final BooleanSupplier shown;
    private String menu = "";

    private Commands(Desk desk, Arrangement arrangement) {
        this.desk = desk;
        this.arrangement = arrangement;
        this.shown = () -> desk.patient.shown.get().isPresent();
    }

    static void define(Desk desk, Arrangement arrangement) {
        Commands commands = new Commands(desk, arrangement);
        commands.files();
        commands.study();
        commands.view();
        commands.analysis();
        commands.traces();
        commands.review();
    }

    private void add(String title, String key, BooleanSupplier enabled, Runnable action) {
        desk.commands.add(new Command(menu, title, key, enabled, action));
    }

    private void files() {
        Opener opener = new Opener(desk);
        menu = "File";
        add(
                "Open Recording…",
                "M1+O",
                () -> true,
                () -> opener.open(Choosers.recordings(desk.catalog, "Open a recording")));
        add(
                "Open Study, Result or Folder…",
                "M1+M2+O",
                () -> true,
                () -> opener.open(Choosers.folder("Open a study, a result, or a recording's folder").stream()
                        .toList()));
        add("Try the Demo Patient", "", () -> true, opener::demo);
        add("Record from an Amplifier…", "M1+M2+R", () -> true, () -> LiveDialog.ask(desk));
        add("Close Study", "M1+W", () -> desk.patient.study.get().isPresent(), opener::close);
        add("Preferences…", "M1+,", () -> true, () -> new PreferencesDialog(desk).open());
        add("Site Bundles…", "M1+M2+B", () -> true, () -> new BundlesDialog().open());
        add("Quit", "M1+Q", () -> true, () -> Problems.window().close());
        menu = "Edit";
        add("Undo", "M1+Z", desk.history::canUndo, desk.history::undo);
        add("Redo", "M1+Y", desk.history::canRedo, desk.history::redo);
        menu = "Help";
        add("Shortcuts", "F1", () -> true, () -> new ShortcutsDialog(desk).open());
        add("About Focalis", "", () -> true, Branding::showAbout);
    }

    private void study() {
        Opener opener = new Opener(desk);
        Marking marking = new Marking(desk);
        TableImport tables = new TableImport(desk);
        StudyActions actions = new StudyActions(desk);
        menu = "Study";
        add(
                "Add Recording…",
                "",
                desk.patient::isWritable,
                () -> opener.add(
                        Choosers.recordings(desk.catalog, "Add a recording of this patient"), ReadOptions.NONE));
        add(
                "Add Recording Folder…",
                "",
                desk.patient::isWritable,
                () -> opener.add(
                        Choosers.folder("Add a BIDS or Neuralynx folder of this patient").stream()
                                .toList(),
                        ReadOptions.NONE));
        add("Locate Recording…", "", () -> desk.patient.lost.get().isPresent(), actions::locate);
        add("Add Hypnogram…", "", marking::isPossible, tables::hypnogram);
        add("Import Implantation Table…", "", marking::isPossible, tables::implantation);
        add("Import Marks…", "", marking::isPossible, tables::marks);
        add("Rename…", "", desk.patient::isWritable, actions::rename);
        menu = Marking.MENU;
        add("Seizure Onset", "S", marking::isPossible, marking::seizureOnset);
        add("Seizure End", "E", marking::isPossible, marking::seizureEnd);
        add("Artefact", "X", marking::isPossible, marking::artefact);
        add("Movement…", "M", marking::isPossible, () -> marking.named(Mark.Kind.MOVEMENT));
        add("Other Event…", "T", marking::isPossible, () -> marking.named(Mark.Kind.EVENT));
        BooleanSupplier chosen =
                () -> marking.isPossible() && desk.viewer.mark.get().isPresent();
        add("Edit Mark…", "", chosen, () -> desk.viewer.mark.get().ifPresent(marking::edit));
        add("Delete Mark", "DEL", chosen, marking::delete);
    }

    private void view() {
        menu = "View";
        add(
                "Go to Time…",
                "M1+G",
                shown,
                () -> TimePrompt.ask(desk, "Go to a time", false)
                        .ifPresent(time ->
                                desk.viewer.moveTo(time, desk.viewer.place.get().first())));
        add("Fit the Gain", "G", shown, desk.viewer::fitGain);
        add(
                "Raw and Filtered Side by Side",
                "H",
                shown,
                () -> desk.viewer.set(Setting.SPLIT, desk.viewer.get(Setting.SPLIT) > 0 ? 0 : 1));
        BooleanSupplier open = () -> desk.patient.study.get().isPresent();
        List<Map.Entry<String, Pane>> panes = List.of(
                Map.entry("Traces", Pane.TRACES),
                Map.entry("Result", Pane.RESULT),
                Map.entry("Review", Pane.REVIEW),
                Map.entry("Marks", Pane.MARKS),
                Map.entry("Time-Frequency", Pane.TIME_FREQUENCY),
                Map.entry("Spectrum", Pane.SPECTRUM),
                Map.entry("Implantation", Pane.IMPLANTATION),
                Map.entry("Compare Results", Pane.COMPARE));
        IntStream.range(0, panes.size())
                .forEach(i -> add(
                        panes.get(i).getKey(),
                        "M1+" + (i + 1),
                        open,
                        () -> desk.front.set(panes.get(i).getValue())));
        add("Show or Hide the Study Pane", "F6", open, () -> arrangement.toggle(Arrangement.LEFT));
        add("Show or Hide the Lower Pane", "F7", open, () -> arrangement.toggle(Arrangement.BELOW));
        add("Show or Hide the Right Pane", "F9", open, () -> arrangement.toggle(Arrangement.RIGHT));
        add(
                "Traces Alone, or All Panes",
                "F11",
                open,
                () -> arrangement.toggle(Arrangement.LEFT, Arrangement.BELOW, Arrangement.RIGHT));
        add("Reset the Layout", "", open, arrangement::reset);
    }

    private void analysis() {
        Runs runs = new Runs(desk);
        menu = "Analysis";
        add("Localise", "M1+L", runs::isPossible, runs::localise);
        add("Run Analysis…", "M1+R", runs::isPossible, runs::ask);
        add(
                "Sign and Export the Report…",
                "M1+E",
                () -> desk.results.current.get().isPresent(),
                () -> ReportDialog.ask(desk));
    }

    private void traces() {
        Viewer viewer = desk.viewer;
        menu = TRACES;
        add("Next page", "PAGE_DOWN SPACE", shown, () -> viewer.moveBy(1, 0));
        add("Page before", "PAGE_UP", shown, () -> viewer.moveBy(-1, 0));
        add("A tenth of a page on", "ARROW_RIGHT", shown, () -> viewer.moveBy(0.1, 0));
        add("A tenth of a page back", "ARROW_LEFT", shown, () -> viewer.moveBy(-0.1, 0));
        add("The start", "HOME", shown, () -> viewer.centreOn(0));
        add("The end", "END", shown, () -> viewer.centreOn(Double.MAX_VALUE));
        add("Channels below", "ARROW_DOWN", shown, () -> viewer.moveBy(0, Math.max(1, viewer.rows.get() / 2)));
        add("Channels above", "ARROW_UP", shown, () -> viewer.moveBy(0, -Math.max(1, viewer.rows.get() / 2)));
        add("Fewer seconds on a page", "+", shown, () -> viewer.step(Setting.PAGE, -1));
        add("More seconds on a page", "-", shown, () -> viewer.step(Setting.PAGE, 1));
        add("Larger traces", "SHIFT+ARROW_UP", shown, () -> viewer.step(Setting.GAIN, -1));
        add("Smaller traces", "SHIFT+ARROW_DOWN", shown, () -> viewer.step(Setting.GAIN, 1));
        add("Clear the selection", "ESC", shown, () -> viewer.pick.set(Optional.empty()));
    }

    private void review() {
        Reviewer reviewer = desk.reviewer;
        BooleanSupplier events = () -> reviewer.events.get().isPresent();
        menu = REVIEW;
        add("Next event", "N", events, () -> reviewer.step(1));
        add("Event before", "P", events, () -> reviewer.step(-1));
        add(
                "Accept, and go on",
                "A",
                reviewer::canDecide,
                () -> reviewer.decide(Optional.of(Decision.Verdict.ACCEPTED), ""));
        add(
                "Reject, and go on",
                "R",
                reviewer::canDecide,
                () -> reviewer.decide(Optional.of(Decision.Verdict.REJECTED), ""));
        add("Take the decision back", "U", reviewer::canDecide, () -> reviewer.decide(Optional.empty(), ""));
        IntStream.range(0, MOST_TYPES)
                .forEach(i -> add(
                        "Reclassify, as Other… lists the types",
                        String.valueOf(i + 1),
                        () -> reviewer.canDecide() && i < reviewer.types().size(),
                        () -> reviewer.reclassify(reviewer.types().get(i))));
    }
}
