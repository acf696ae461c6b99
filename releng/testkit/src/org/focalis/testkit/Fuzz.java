package org.focalis.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.focalis.core.InputException;

/**
 * Gives a parser damaged copies of a sound input. Each must end in a result or a clear refusal. The system properties
 * {@code focalis.fuzz.rounds} and {@code focalis.fuzz.seed} choose how many and which.
 */
public final class Fuzz {
    /** Of the tests that a long round runs. */
    public static final String TAG = "fuzz";

    private static final int QUICK_ROUNDS = 40;

    /** Far more than a sound input takes on a busy machine. */
    private static final int HANG_SECONDS = 30;

    private Fuzz() {}

    /** Reads an input, and uses what it read as the product would. */
    @FunctionalInterface
    public interface Parser {
        void parse(byte[] input) throws IOException;
    }

    /** Damages a file of the test's own where it lies, and puts it back. A refusal must name a file. */
    public static void file(Path file, Runnable reader) throws IOException {
        file(file, reader, rounds());
    }

    /** With a fifth of the rounds, for a reader that does much with what it read. */
    public static void slowFile(Path file, Runnable reader) throws IOException {
        file(file, reader, rounds() / 5);
    }

    private static int rounds() {
        return Integer.getInteger("focalis.fuzz.rounds", QUICK_ROUNDS);
    }

    private static void file(Path file, Runnable reader, int rounds) throws IOException {
        byte[] sound = Files.readAllBytes(file);

        try {
            bytes(sound, rounds, input -> {
                Files.write(file, input);
                try {
                    reader.run();
                } catch (InputException refusal) {
                    // One that names a file stays as it is.
                    assertTrue(refusal.about(file).equals(refusal), () -> "It names no file: " + refusal.getMessage());
                    throw refusal;
                }
            });
        } finally {
            Files.write(file, sound);
        }
    }

    /** Fails with one example of each kind of fault, whose input it keeps in a temporary file. */
    public static void bytes(byte[] sound, Parser parser) throws IOException {
        bytes(sound, rounds(), parser);
    }

    private static void bytes(byte[] sound, int rounds, Parser parser) throws IOException {
        parser.parse(sound);
        long seed = Long.getLong("focalis.fuzz.seed", 0);

        Map<String, String> faults = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            byte[] input = round == 0 ? new byte[0] : new Mutator((seed << Integer.SIZE) + round).mutate(sound);
            Optional<Throwable> fault = attempt(parser, input);
            if (fault.isPresent() && !faults.containsKey(place(fault.get()))) {
                Path kept = Files.write(Files.createTempFile("focalis-fuzz-", ".input"), input);
                String words = fault.get().toString();
                faults.put(
                        place(fault.get()),
                        "seed " + seed + ", round " + round + ", " + kept + ": "
                                + words.substring(0, Math.min(words.length(), 200)) + place(fault.get()));
            }
            if (fault.orElse(null) instanceof TimeoutException) {
                // Its thread cannot be stopped.
                break;
            }
        }
        assertTrue(faults.isEmpty(), () -> String.join("\n", faults.values()));
    }

    private static Optional<Throwable> attempt(Parser parser, byte[] input) {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            parser.parse(input);
            return true;
        });
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(HANG_SECONDS, TimeUnit.SECONDS);
            return Optional.empty();
        } catch (ExecutionException e) {
            return Optional.ofNullable(e.getCause()).filter(thrown -> !isClear(thrown));
        } catch (TimeoutException e) {
            e.setStackTrace(thread.getStackTrace());
            return Optional.of(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** A refusal must not hide an exhausted heap or stack. */
    private static boolean isClear(Throwable thrown) {
        return thrown instanceof InputException && !(thrown.getCause() instanceof Error);
    }

    /** The innermost frames of Focalis or of a site. */
    private static String place(Throwable fault) {
        return Arrays.stream(fault.getStackTrace())
                .filter(frame -> frame.getClassName().matches("(org\\.focalis|site)\\..*"))
                .limit(3)
                .map(frame -> "\n    at " + frame.getFileName() + ":" + frame.getLineNumber())
                .collect(Collectors.joining("", "", fault.getCause() instanceof Error error ? " after " + error : ""));
    }
}
