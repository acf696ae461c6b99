package org.focalis.formats.text.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.Cells;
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
    private static final int MOST_COLUMNS = 4096;
    private static final int SNIFFED_LINES = 300;
    private static final int SNIFFED_CHARACTERS = 1 << 22;
    /** Splits nothing, for one column whose commas are decimal. */
    private static final char NO_SEPARATOR = '\u001f';

    private static final Pattern TIME = Pattern.compile(
            "(?i)(t|time|times|time ?stamp|zeit|temps|seconds?|secs?)([ _]*[(\\[]?(s|sec|seconds|ms|us|µs)[)\\]]?)?");
    private static final Pattern INDEX =
            Pattern.compile("(?i)index|sample|samples|sample[ _](index|number)|unnamed: 0");

    private record Line(long number, String text) {}

    /** The sniffed lines as one separator splits them. */
    private record Reading(char separator, List<List<String>> rows, int firstNumeric, int numeric, int width) {
        static Reading of(List<Line> lines, char separator) {
            List<List<String>> rows = lines.stream()
                    .map(line -> TextValues.cells(line.text, separator))
                    .toList();
            List<Integer> numeric = IntStream.range(0, rows.size())
                    .filter(i -> isNumeric(rows.get(i)))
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
            return new Reading(separator, rows, first, numeric.size(), width);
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
                    "it has " + reading.width + " columns, and the limit is " + MOST_COLUMNS,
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
            if (rises
                    && time.isEmpty()
                    && (TIME.matcher(heading).matches() || values.getFirst().contains(":"))) {
                time = OptionalInt.of(column);
            } else if (!(rises && (INDEX.matcher(heading).matches() || (unnamed && !headings.isEmpty())))
                    && !(unnamed && values.stream().allMatch(String::isEmpty))) {
                channels.add(column);
            }
            names.add(unnamed ? String.valueOf(channels.size()) : heading);
        }
        if (channels.isEmpty()) {
            throw noSamples(file);
        }
        return new TextLayout(reading.separator, names, units, channels, time, lines.get(first).number, warnings);
    }

    private static List<Line> firstLines(Path file) {
        List<Line> lines = new ArrayList<>();
        AtomicLong characters = new AtomicLong();
        TextFile.forEachLine(file, (number, text) -> {
            // NumPy writes its header as a comment, so a comment above the samples may be one.
            String plain = text.replaceFirst("^\\s*#(?!N/A)", "");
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
        Reading best = Stream.of('\t', ';', '|', ',', Cells.BLANKS)
                .map(separator -> Reading.of(lines, separator))
                .reduce((a, b) -> b.numeric > a.numeric || (b.numeric == a.numeric && b.width > a.width) ? b : a)
                .orElseThrow();
        if (best.numeric == 0 || 2 * best.numeric < best.rows.size() - best.firstNumeric) {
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
        return twoWays && oneName ? Reading.of(lines, NO_SEPARATOR) : best;
    }

    /** A line above the samples with a single cell is a title, unless there is a single column. */
    private static List<String> headings(Path file, Line line, Reading reading) {
        List<String> cells = TextValues.cells(line.text, reading.separator);
        if (reading.separator == Cells.BLANKS && cells.size() != reading.width) {
            cells = List.of(line.text.strip().split("\\s{2,}|[\t,;]", 0));
        }
        if (cells.size() == 1 && reading.width > 1) {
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
        return cells.stream().anyMatch(cell -> VoltageUnit.parse(bare(cell)).isPresent())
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
