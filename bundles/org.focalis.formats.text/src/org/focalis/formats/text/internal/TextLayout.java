package org.focalis.formats.text.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.Cells;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;

/**
 * How a text recording is laid out, judged from its first lines.
 *
 * @param headings one for each column
 * @param units the row under the headings, if it holds units
 * @param channelColumns the columns that hold signals
 * @param firstLine the number of the first line of samples
 */
record TextLayout(
        char separator,
        List<String> headings,
        List<String> units,
        List<Integer> channelColumns,
        OptionalInt timeColumn,
        long firstLine,
        List<String> warnings) {
    /** Beside its channels, a file may have columns of times, indices and notes. */
    private static final int MOST_COLUMNS = Limits.CHANNELS + 16;

    private static final int SNIFFED_LINES = 300;
    private static final int SNIFFED_CHARACTERS = 1 << 19;
    /** Splits nothing, for one column whose commas are decimal. */
    private static final char NO_SEPARATOR = '\u001f';

    private static final Pattern TIME = Pattern.compile(
            "(?i)(t|time|times|time ?stamp|zeit|temps|seconds?|secs?)([ _]*[(\\[]?(s|sec|seconds|ms|us|µs)[)\\]]?)?");
    private static final Pattern INDEX =
            Pattern.compile("(?i)index|sample|samples|sample[ _](index|number)|unnamed: 0");

    private record Line(long number, String text) {}

    /** The sniffed lines as one separator splits them. */
    private record Reading(
            char separator,
            List<List<String>> rows,
            int firstNumeric,
            int numeric,
            int width,
            Set<Integer> wordColumns) {
        static Reading of(List<Line> lines, char separator, boolean withWords) {
            List<List<String>> rows = lines.stream()
                    .map(line -> TextValues.cells(line.text, separator))
                    .toList();
            Set<Integer> words = withWords ? wordColumns(rows) : Set.of();
            List<Integer> numeric = IntStream.range(0, rows.size())
                    .filter(i -> isNumeric(IntStream.range(0, rows.get(i).size())
                            .filter(c -> !words.contains(c))
                            .mapToObj(rows.get(i)::get)
                            .toList()))
                    .boxed()
                    .toList();
            int width = numeric.stream()
                    .collect(Collectors.groupingBy(i -> rows.get(i).size(), TreeMap::new, Collectors.counting()))
                    .descendingMap()
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(0);
            // A title such as a lone year is numeric too, but stands above the header.
            int first = numeric.stream()
                    .filter(i -> rows.get(i).size() >= width || numeric.contains(i + 1))
                    .findFirst()
                    .orElse(0);
            return new Reading(separator, rows, first, numeric.size(), width, words);
        }

        /** Columns of notes or labels: in the later rows they hold words, and never a number. */
        private static Set<Integer> wordColumns(List<List<String>> rows) {
            List<List<String>> later = rows.subList(rows.size() / 2, rows.size());
            return IntStream.range(
                            0,
                            Math.min(
                                    MOST_COLUMNS,
                                    later.stream().mapToInt(List::size).max().orElse(0)))
                    .filter(c -> {
                        List<String> cells = column(later, c).stream()
                                .filter(cell -> !cell.isEmpty())
                                .toList();
                        return !cells.isEmpty()
                                && cells.stream()
                                        .allMatch(cell -> cell.matches("\\p{L}[^;|\\t]*")
                                                && TextValues.sample(cell).isEmpty());
                    })
                    .boxed()
                    .collect(Collectors.toSet());
        }

        boolean holdsSamples() {
            return numeric > 0 && 2 * numeric >= rows.size() - firstNumeric;
        }

        private static boolean isNumeric(List<String> cells) {
            return !cells.isEmpty()
                    && (TextValues.time(cells.getFirst()).isPresent()
                            || TextValues.sample(cells.getFirst()).isPresent())
                    && cells.stream()
                            .skip(1)
                            .allMatch(cell -> TextValues.sample(cell).isPresent());
        }
    }

    List<String> channelNames() {
        return channelColumns.stream().map(headings::get).toList();
    }

    String unit(int channel) {
        int column = channelColumns.get(channel);
        return column < units.size() ? units.get(column) : "";
    }

    static TextLayout detect(Path file) {
        List<Line> lines = firstLines(file);
        Reading reading = bestReading(file, lines);
        if (reading.width > MOST_COLUMNS) {
            throw new InputException(
                    file,
                    "it has " + reading.width + " columns, and the limit is " + Limits.CHANNELS + " channels",
                    "Save it with a row for each sample and a column for each channel");
        }
        List<String> warnings = new ArrayList<>();
        int first = reading.firstNumeric;
        List<String> units = first >= 2 && isUnits(reading.rows.get(first - 1))
                ? reading.rows.get(first - 1).stream().map(TextLayout::bare).toList()
                : List.of();
        int above = first - (units.isEmpty() ? 1 : 2);
        List<String> headings = above >= 0 ? headings(file, lines.get(above), reading) : List.of();
        if (headings.isEmpty() && countsColumns(reading)) {
            headings = reading.rows.get(first++);
            warnings.add("The first row only counts the columns, so it is taken as their names.");
        }
        int width = Math.max(reading.width, headings.size());
        List<String> names = new ArrayList<>();
        List<Integer> channels = new ArrayList<>();
        OptionalInt time = OptionalInt.empty();
        for (int column = 0; column < width; column++) {
            String heading = column < headings.size() ? headings.get(column) : "";
            List<String> values = column(reading.rows.subList(first, reading.rows.size()), column);
            boolean unnamed = heading.isEmpty();
            // T alone is a time column only if it rises; it may as well be a channel.
            boolean rises = column < 2 && rises(values);
            if (reading.wordColumns.contains(column)) {
                warnings.add("The column " + Words.quoted(heading) + " holds words, so it is no channel.");
            } else if (rises
                    && time.isEmpty()
                    && (TIME.matcher(heading).matches() || values.getFirst().contains(":"))) {
                time = OptionalInt.of(column);
            } else if (!(rises && (INDEX.matcher(heading).matches() || (unnamed && !headings.isEmpty())))
                    && !(unnamed && values.stream().allMatch(String::isEmpty))) {
                channels.add(column);
            }
            names.add(unnamed ? String.valueOf(channels.size()) : heading);
        }
        if (Limits.channels(file, channels.size()) == 0) {
            throw noSamples(file);
        }
        return new TextLayout(reading.separator, names, units, channels, time, lines.get(first).number, warnings);
    }

    private static List<Line> firstLines(Path file) {
        List<Line> lines = new ArrayList<>();
        AtomicLong characters = new AtomicLong();
        TextFile.forEachLine(file, (number, text) -> {
            // NumPy writes its header as a comment, so a comment above the samples may be one.
            String plain = text.replaceFirst("^\\s*#(?![A-Z/0]+[!?]|N/A)", "");
            boolean inSamples = lines.size() > 0
                    && Character.isDigit(lines.getLast()
                            .text
                            .strip()
                            .replace("-", "")
                            .concat(" ")
                            .charAt(0));
            if (!TextValues.isFiller(inSamples ? text : plain)) {
                lines.add(new Line(number, plain));
            }
            return lines.size() < SNIFFED_LINES && characters.addAndGet(text.length()) < SNIFFED_CHARACTERS;
        });
        return lines;
    }

    private static Reading bestReading(Path file, List<Line> lines) {
        Function<Boolean, Reading> read = withWords -> Stream.of('\t', ';', '|', ',', Cells.BLANKS)
                .map(separator -> Reading.of(lines, separator, withWords))
                .reduce((a, b) -> b.numeric > a.numeric || (b.numeric == a.numeric && b.width > a.width) ? b : a)
                .orElseThrow();
        // Columns of words are passed over only as a last resort, since a wrong separator makes words of numbers too.
        Reading strict = read.apply(false);
        Reading best = strict.holdsSamples() ? strict : read.apply(true);
        if (!best.holdsSamples() || (!best.wordColumns.isEmpty() && (best.firstNumeric == 0 || best.numeric < 2))) {
            throw noSamples(file);
        }
        // 1,5 is two whole numbers or one with a decimal comma. Only a header can tell.
        boolean twoWays = best.separator == ','
                && best.width <= 2
                && lines.stream()
                        .skip(best.firstNumeric)
                        .allMatch(line -> line.text.strip().matches("[+-]?\\d+(,\\d+)?([eE][+-]?\\d+)?"));
        if (twoWays && best.width == 2 && best.firstNumeric == 0) {
            throw new InputException(
                    file,
                    "line " + lines.getFirst().number + ", " + Words.quoted(lines.getFirst().text)
                            + ", may be two channels or one number with a decimal comma",
                    "Add a first row with the channels' names");
        }
        boolean oneName =
                best.firstNumeric > 0 && best.rows.get(best.firstNumeric - 1).size() == 1;
        return twoWays && oneName ? Reading.of(lines, NO_SEPARATOR, false) : best;
    }

    /** A line above the samples with a single cell is a title, unless there is a single column. */
    private static List<String> headings(Path file, Line line, Reading reading) {
        List<String> cells = TextValues.cells(line.text, reading.separator);
        if (reading.separator == Cells.BLANKS && cells.size() != reading.width) {
            cells = List.of(line.text.strip().split("\\s{2,}|[\t,;]", 0));
        }
        // A row of samples with one bad cell must not pass for the header.
        boolean measured = cells.stream().anyMatch(cell -> cell.matches("(?i)[-+]?inf(inity)?|#.*[!?]"))
                || cells.stream().anyMatch(cell -> cell.matches("[-+\u2212]?\\d[\\d ,.]*[.,]\\d+([eE][-+]?\\d+)?"))
                || 2
                                * cells.stream()
                                        .filter(cell -> Numbers.parse(cell).isPresent())
                                        .count()
                        > cells.size();
        Optional<String> bad =
                cells.stream().filter(cell -> TextValues.sample(cell).isEmpty()).findFirst();
        if (measured && bad.isPresent() && cells.size() == reading.width) {
            throw new InputException(
                    file,
                    "line " + line.number + " holds " + Words.quoted(bad.get()) + ", which is no number",
                    "Correct or remove that line, and write numbers without thousands separators");
        } else if (cells.size() == 1 && reading.width > 1) {
            return List.of();
        } else if (cells.size() < reading.width) {
            throw new InputException(
                    file,
                    "line " + line.number + " names " + cells.size() + " columns, but the rows below hold "
                            + reading.width,
                    "Give each column one name, and separate the columns by semicolons if the numbers have decimal commas");
        }
        return cells;
    }

    /** Pandas heads unnamed columns 0, 1, 2 and so on. */
    private static boolean countsColumns(Reading reading) {
        List<String> row = reading.rows.get(reading.firstNumeric).stream()
                .dropWhile(String::isEmpty)
                .toList();
        boolean counts = IntStream.of(0, 1)
                .anyMatch(from -> row.equals(IntStream.range(from, from + row.size())
                        .mapToObj(String::valueOf)
                        .toList()));
        return counts
                && row.size() > 1
                && reading.rows.size() > reading.firstNumeric + 1
                && reading.rows.get(reading.firstNumeric + 1).stream().anyMatch(cell -> cell.matches(".*[.,].*"));
    }

    private static boolean isUnits(List<String> cells) {
        return cells.stream()
                        .anyMatch(cell -> VoltageUnit.parse(bare(cell)).isPresent()
                                || bare(cell).matches("-?"))
                && cells.stream().allMatch(cell -> bare(cell).length() <= 10 && !cell.matches(".*\\d.*"));
    }

    private static String bare(String unit) {
        return unit.replaceAll("[()\\[\\]]", "");
    }

    private static List<String> column(List<List<String>> rows, int column) {
        return rows.stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .toList();
    }

    private static boolean rises(List<String> cells) {
        double[] times = cells.stream()
                .flatMap(cell -> TextValues.time(cell).stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        return times.length > 1
                && times[times.length - 1] > times[0]
                && IntStream.range(1, times.length).allMatch(i -> times[i] >= times[i - 1]);
    }

    private static InputException noSamples(Path file) {
        return new InputException(
                file,
                "it holds no columns of numbers, so it is no recording",
                "A text recording needs a row for each sample and a column for each channel");
    }
}
