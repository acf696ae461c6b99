package org.focalis.core;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Input or usage that is wrong. The user sees the message alone, so it holds the cause and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final Pattern OVERLONG_WORD = Pattern.compile("(\\S{200})\\S{200,}+");
    private static final int LONGEST = 4000;

    private final boolean namesFile;

    /** Both texts are written without a final stop; the remedy starts with a capital. */
    public InputException(String cause, String remedy) {
        this(cause + ". " + remedy + ".", false);
    }

    public InputException(Path file, String cause, String remedy) {
        this(file + ": " + cause + ". " + remedy + ".", true);
    }

    private InputException(String message, boolean namesFile) {
        super(readable(message));
        this.namesFile = namesFile;
    }

    /** A message may quote a damaged file, which must neither flood nor steer a terminal. The remedy is at its end. */
    private static String readable(String message) {
        String line = OVERLONG_WORD.matcher(message.replaceAll("\\p{Cc}", " ")).replaceAll("$1…");
        return line.length() <= LONGEST
                ? line
                : line.substring(0, LONGEST / 2) + "…" + line.substring(line.length() - LONGEST / 2);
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
