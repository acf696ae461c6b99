package org.focalis.cli.internal;

import java.util.Objects;
import org.focalis.engine.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** What every command gets from the top one. */
abstract class Subcommand implements Runnable {
    @ParentCommand
    private @Nullable Focalis top;

    Console console() {
        return Objects.requireNonNull(top).console;
    }

    Catalog catalog() {
        return Objects.requireNonNull(top).catalog();
    }
}
