package org.focalis.core.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.focalis.core.InputException;

/** Turns the file system's refusals into messages with a remedy. */
public final class FileProblems {
    private FileProblems() {}

    public static InputException reading(Path file, IOException problem) {
        InputException refusal = problem instanceof NoSuchFileException
                ? new InputException(file, "there is no such file", "Check the path and its spelling")
                : new InputException(
                        file,
                        "it cannot be read (" + reason(problem) + ")",
                        "Check that it is a file, that you may read it and that its drive is connected");
        refusal.initCause(problem);
        return refusal;
    }

    public static InputException writing(Path file, IOException problem) {
        InputException refusal = new InputException(
                file,
                "it cannot be written (" + reason(problem) + ")",
                reason(problem).matches(".*(no space|not enough space|quota).*")
                        ? "Free some space there, and try again"
                        : "Choose a folder that you may write to and that has free space");
        refusal.initCause(problem);
        return refusal;
    }

    private static String reason(IOException problem) {
        if (problem instanceof AccessDeniedException) {
            return "permission denied";
        } else if (problem instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, not a folder";
        } else if (problem instanceof NoSuchFileException) {
            return "no such folder can be found or made";
        }
        String reason = problem instanceof FileSystemException system ? system.getReason() : problem.getMessage();
        return reason == null ? "an input or output error" : reason.toLowerCase(Locale.ROOT);
    }
}
