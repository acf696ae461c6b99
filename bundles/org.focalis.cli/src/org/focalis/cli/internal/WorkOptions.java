package org.focalis.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;
import picocli.CommandLine.Option;

/** The options of every command that computes and writes. */
final class WorkOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 20,
            description = "Set a parameter; repeat it for more.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", order = 50, description = "Seed of all random draws. Default: 0.")
    long seed;

    @Option(names = "--force", order = 52, description = "Replace what an earlier run wrote there.")
    boolean force;

    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String assignment : assignments) {
            String[] halves = assignment.split("=", 2);
            if (halves.length < 2) {
                throw new InputException(
                        "--set " + Words.quoted(assignment) + " has no value", "Write --set NAME=VALUE");
            }
            settings.put(halves[0].strip(), halves[1]);
        }
        return settings;
    }

    /** For the commands that run units. */
    static final class Threads {
        @Option(
                names = "--threads",
                paramLabel = "N",
                order = 51,
                description = "Threads to compute on; the tables are the same on any number. Default: every core.")
        private int count = Runtime.getRuntime().availableProcessors();

        int count() {
            if (count < 1 || count > MOST_THREADS) {
                throw new InputException("--threads cannot be " + count, "Give a number from 1 to " + MOST_THREADS);
            }
            return count;
        }
    }
}
