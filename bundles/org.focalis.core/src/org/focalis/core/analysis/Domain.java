package org.focalis.core.analysis;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;

/** The values that a parameter can take. Kinds may be added. */
public sealed interface Domain<T> {
    /** Empty if the text is not one of the values. */
    Optional<T> parse(String text);

    /** A text that {@link #parse} reads back. */
    default String format(T value) {
        return String.valueOf(value);
    }

    /** Completes "Give ...". */
    String description();

    /** A number between two limits, both allowed. */
    record Real(double min, double max) implements Domain<Double> {
        @Override
        public Optional<Double> parse(String text) {
            return Numbers.parseTyped(text).filter(value -> value >= min && value <= max);
        }

        @Override
        public String format(Double value) {
            return Numbers.exact(value);
        }

        @Override
        public String description() {
            return "a number from " + format(min) + " to " + format(max);
        }
    }

    /** A whole number between two limits, both allowed. */
    record Whole(int min, int max) implements Domain<Integer> {
        @Override
        public Optional<Integer> parse(String text) {
            return new Real(min, max)
                    .parse(text)
                    .filter(value -> value == Math.rint(value))
                    .map(Double::intValue);
        }

        @Override
        public String description() {
            return "a whole number from " + min + " to " + max;
        }
    }

    /** One of a few words, in any letter case. */
    record Choice(List<String> options) implements Domain<String> {
        public Choice {
            options = List.copyOf(options);
        }

        @Override
        public Optional<String> parse(String text) {
            return options.stream().filter(text::equalsIgnoreCase).findFirst();
        }

        @Override
        public String description() {
            return "one of " + String.join(", ", options);
        }
    }

    /** Yes or no. */
    record Flag() implements Domain<Boolean> {
        @Override
        public Optional<Boolean> parse(String text) {
            return Words.yesOrNo(text);
        }

        @Override
        public String description() {
            return "true or false";
        }
    }

    /** Free text, such as a list of channel pairs, which the analysis checks itself. */
    record Text() implements Domain<String> {
        @Override
        public Optional<String> parse(String text) {
            return Optional.of(text);
        }

        @Override
        public String description() {
            return "any text";
        }
    }

    /** A file that the analysis reads, such as a saved model. The provenance lists it among the inputs. */
    record InputFile() implements Domain<Path> {
        @Override
        public Optional<Path> parse(String text) {
            try {
                return Optional.of(Path.of(text)).filter(Files::isRegularFile);
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        }

        @Override
        public String description() {
            return "the path of a file that exists";
        }
    }
}
