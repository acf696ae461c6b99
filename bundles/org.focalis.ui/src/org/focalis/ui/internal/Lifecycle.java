package org.focalis.ui.internal;

import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MHandler;
import org.eclipse.e4.ui.model.application.commands.MKeyBinding;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.focalis.ui.internal.state.Command;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Problems;

/** Completes the application model before the window opens: its menus and keys, and the layout that the user left. */
public final class Lifecycle {
    @ProcessAdditions
    public void complete(MApplication application, EModelService models, IEclipseContext context, Desk desk) {
        MWindow window = application.getChildren().getFirst();
        Arrangement arrangement = new Arrangement(window, models, desk);
        context.set(Arrangement.class, arrangement);
        Commands.define(desk, arrangement);
        MMenu bar = models.createModelElement(MMenu.class);
        for (String name : Commands.MENUS) {
            MMenu menu = models.createModelElement(MMenu.class);
            menu.setLabel("&" + name);
            desk.commands.stream()
                    .filter(command -> command.menu().equals(name))
                    .forEach(command -> menu.getChildren().add(item(command, application, models)));
            bar.getChildren().add(menu);
        }
        window.setMainMenu(bar);
    }

    private static MHandledMenuItem item(Command command, MApplication application, EModelService models) {
        MCommand declared = models.createModelElement(MCommand.class);
        declared.setElementId(
                "org.focalis.ui.command." + application.getCommands().size());
        declared.setCommandName(command.title());
        application.getCommands().add(declared);
        MHandler handler = models.createModelElement(MHandler.class);
        handler.setCommand(declared);
        handler.setObject(new Handler(command));
        application.getHandlers().add(handler);
        if (command.worksEverywhere()) {
            MKeyBinding binding = models.createModelElement(MKeyBinding.class);
            binding.setCommand(declared);
            binding.setKeySequence(command.key());
            application.getBindingTables().getFirst().getBindings().add(binding);
        }
        MHandledMenuItem item = models.createModelElement(MHandledMenuItem.class);
        item.setCommand(declared);
        item.setLabel(command.title()
                + (command.worksEverywhere() || command.key().isEmpty() ? "" : " (" + command.keyText() + ")"));
        return item;
    }

    @PreSave
    public void close(Desk desk) {
        desk.activity.finish();
    }

    /** Gives a command to the workbench. */
    public static final class Handler {
        private final Command command;

        Handler(Command command) {
            this.command = command;
        }

        /** Keys reach the window's commands from its dialogs too. */
        @CanExecute
        public boolean enabled() {
            return command.enabled().getAsBoolean() && Problems.window().getParent() == null;
        }

        @Execute
        public void execute() {
            try {
                command.action().run();
            } catch (RuntimeException e) {
                // The workbench would only log it.
                Problems.dialog(command.title()).accept(e);
            }
        }
    }
}
