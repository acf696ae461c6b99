package org.focalis.core;

import java.nio.file.Path;

/** Input or usage that is wrong. The user sees the message alone, so it holds the cause and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean namesFile;

    /** Both texts are written without a final stop; the remedy starts with a capital. */
    public InputException(String cause, String remedy) {
        this(cause + ". " + remedy + ".", false);
    }

    public InputException(Path file, String cause, String remedy) {
        this(file + ": " + cause + ". " + remedy + ".", true);
    }

    private InputException(String message, boolean namesFile) {
        super(message);
        this.namesFile = namesFile;
    }

    /** The same complaint about {@code file}, unless it names a file already. */
    public InputException about(Path file) {
        if (namesFile) {
            return this;
        }
        InputException named = new InputException(file + ": " + getMessage(), true);
        named.initCause(this);
        return named;
    }
}
