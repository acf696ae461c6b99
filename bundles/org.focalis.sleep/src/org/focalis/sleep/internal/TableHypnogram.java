package org.focalis.sleep.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.format.Confidence;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.HypnogramFormat;
import org.focalis.core.sleep.SleepStage;

/** Lists and tables of stages, with or without times. Domino's, RemLogic's and Noxturnal's exports and BIDS events are such tables. */
public final class TableHypnogram implements HypnogramFormat {
    private static final Parameter<String> COLUMN =
            Parameter.of("stage_column", new Domain.Text(), "The heading of the column of stages.");
    private static final Parameter<Double> EPOCH = Parameter.real(
                    "epoch_seconds", 1, 600, "The length of an epoch, where the file does not say.")
            .in("s");
    private static final Pattern STATED_EPOCH =
            Pattern.compile("(?i)(?:rate|epoch(?: length)?|per)[ :=,]+(\\d{1,3}) ?s(?:ec|econds?)?\\b");
    private static final String ONSET = "onset.*|start.*|begin|beginn|.*d[ée]but|time.*|zeit|heure|seconds?|t";

    @Override
    public String title() {
        return "Domino, RemLogic, Noxturnal, BIDS events, and any list or table of stages";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(StageCodes.OPTION, COLUMN, EPOCH, RowClock.DATE_ORDER);
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        if (Sheet.isWorkbook(head)) {
            return Confidence.POSSIBLE;
        }
        List<String> lines = TextFile.looksLikeText(head)
                ? TextFile.decode(head)
                        .lines()
                        .filter(line -> !line.isBlank())
                        .limit(60)
                        .toList()
                : List.of();
        long named = lines.stream()
                .filter(line -> Arrays.stream(line.split("[\\s,;|\"]+", 0))
                        .anyMatch(cell -> StageNames.parse(cell)
                                .filter(stage -> stage != SleepStage.UNSCORED)
                                .isPresent()))
                .count();
        long coded = lines.stream()
                .filter(line -> line.matches("\\s*\"?-?\\d([.,]0*(e\\+?00)?)?\"?[\\s,;]*"))
                .count();
        boolean headed =
                lines.stream().anyMatch(line -> line.matches("(?i).*(stage|hypno|schlafprofil|remlogic|heure de d).*"));
        return headed || named >= 3 || 2 * (named + coded) > lines.size() ? Confidence.POSSIBLE : Confidence.NO;
    }

    @Override
    public Hypnogram read(Path file, Settings settings) {
        StageTable table = StageTable.find(file);
        int column = table.stageColumn(settings.find(COLUMN));
        Sheet sheet = new Sheet(file, table.headings(), table.rows());
        OptionalInt time = timeColumn(table, column);
        boolean amongEvents = time.isPresent()
                && table.listsEvents(column)
                && table.rows().stream()
                        .anyMatch(row ->
                                StageNames.parse(StageTable.cell(row, column)).isPresent());
        List<Sheet.Line> rows = table.rows().stream()
                .filter(row -> !amongEvents
                        || StageNames.parseAmongEvents(StageTable.cell(row, column))
                                .isPresent())
                .toList();
        List<SleepStage> stages = stages(table, sheet, rows, column, settings);
        Optional<Double> stated = STATED_EPOCH
                .matcher(table.preamble())
                .results()
                .map(found -> Double.valueOf(found.group(1)))
                .filter(seconds -> seconds > 0)
                .findFirst()
                .or(() -> settings.find(EPOCH));
        double epoch = stated.orElse(Night.USUAL_EPOCH);
        Optional<RowClock> clock = Optional.empty();
        double[] onsets;
        if (rows.isEmpty() || time.isEmpty()) {
            OptionalInt number = table.column("epoch.*");
            double[] numbers = number.isEmpty()
                    ? IntStream.range(0, rows.size()).asDoubleStream().toArray()
                    : numbers(sheet, rows, number.getAsInt());
            onsets = Arrays.stream(numbers)
                    .map(n -> (n - Math.min(1, numbers[0])) * epoch)
                    .toArray();
        } else if (ClockText.parse(StageTable.cell(rows.getFirst(), time.getAsInt()))
                .isPresent()) {
            clock = Optional.of(RowClock.of(
                    table,
                    rows.stream()
                            .map(row -> clockTime(sheet, row, time.getAsInt()))
                            .toList(),
                    settings.find(RowClock.DATE_ORDER)));
            onsets = clock.get().onsets();
        } else {
            onsets = numbers(sheet, rows, time.getAsInt());
        }
        OptionalInt duration = table.column("duration.*|dur[ée]e|dauer|length");
        Night night = new Night();
        for (int i = 0; i < rows.size(); i++) {
            String length = duration.isPresent() ? StageTable.cell(rows.get(i), duration.getAsInt()) : "";
            double seconds = Numbers.parse(length)
                    .or(() -> ClockText.parse(length).map(text -> text.time().toNanoOfDay() / 1e9))
                    .orElse(time.isEmpty() ? epoch : Double.NaN);
            night.add(onsets[i], seconds, stages.get(i));
        }
        return night.finish(
                clock.flatMap(RowClock::start),
                clock.map(RowClock::timeOfDay),
                time.isEmpty() ? Optional.of(epoch) : stated);
    }

    /** By its heading or its clock times. Of a headless pair of columns, the other one is seconds unless it counts the epochs. */
    private static OptionalInt timeColumn(StageTable table, int stageColumn) {
        List<Sheet.Line> rows = table.rows();
        IntPredicate clocked =
                i -> ClockText.parse(StageTable.cell(rows.getFirst(), i)).isPresent();
        IntPredicate seconds = i -> table.headings().get(i).isEmpty()
                && rows.size() > 1
                && Numbers.parse(StageTable.cell(rows.get(1), i))
                        .flatMap(second -> Numbers.parse(StageTable.cell(rows.getFirst(), i))
                                .map(first -> second - first > 1))
                        .orElse(false);
        return Stream.of(clocked, i -> table.headings().get(i).matches(ONSET), seconds)
                .flatMapToInt(test -> IntStream.range(
                                0, rows.isEmpty() ? 0 : table.headings().size())
                        .filter(i -> i != stageColumn)
                        .filter(test))
                .findFirst();
    }

    /** The date may stand in the column before the time. */
    private static ClockText clockTime(Sheet sheet, Sheet.Line row, int column) {
        String text = StageTable.cell(row, column);
        String before =
                column > 0 && !ClockText.dates(StageTable.cell(row, column - 1)).isEmpty()
                        ? StageTable.cell(row, column - 1) + " "
                        : "";
        return ClockText.parse(before + text)
                .orElseThrow(
                        () -> sheet.refusal(row, Words.quoted(text) + " is no time", "Correct or remove that line"));
    }

    private static double[] numbers(Sheet sheet, List<Sheet.Line> rows, int column) {
        return rows.stream()
                .mapToDouble(row -> Numbers.parse(StageTable.cell(row, column))
                        .orElseThrow(() -> sheet.refusal(
                                row,
                                Words.quoted(StageTable.cell(row, column)) + " is no number",
                                "Correct or remove that line")))
                .toArray();
    }

    private static List<SleepStage> stages(
            StageTable table, Sheet sheet, List<Sheet.Line> rows, int column, Settings settings) {
        List<String> cells =
                rows.stream().map(row -> StageTable.cell(row, column)).toList();
        // Where REM has a name, the digits can only be Rechtschaffen and Kales's.
        boolean remNamed =
                cells.stream().anyMatch(cell -> StageNames.parse(cell).equals(Optional.of(SleepStage.R)));
        Optional<StageCodes> codes = settings.find(StageCodes.OPTION)
                .map(StageCodes::typed)
                .or(() -> StageCodes.legend(table.preamble()))
                .or(() -> sidecarLevels(table.file(), table.headings().get(column)))
                .or(() -> Optional.of(StageCodes.RK).filter(_ -> remNamed));
        List<SleepStage> stages = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            String cell = cells.get(i);
            Sheet.Line row = rows.get(i);
            Optional<Integer> code = StageNames.code(cell);
            if (code.isPresent() && codes.isEmpty()) {
                throw new InputException(
                        table.file(),
                        "it gives sleep stages as numbers and does not say what they mean",
                        "Give --stage-codes aasm (4 is REM), rk (4 is deep sleep, 5 REM), or a list such as 0=W,1=N1,2=N2,3=N3,4=R");
            }
            stages.add(code.flatMap(number -> codes.orElseThrow().stage(number))
                    .or(() -> cell.isEmpty() ? Optional.of(SleepStage.UNSCORED) : StageNames.parse(cell))
                    .orElseThrow(() -> sheet.refusal(
                            row,
                            Words.quoted(cell) + " is no sleep stage",
                            code.isPresent()
                                    ? "Say what it means with --stage-codes"
                                    : "Write W, N1, N2, N3, R or ?")));
        }
        return stages;
    }

    /** BIDS explains a column's codes under Levels in the JSON file of the same name. */
    private static Optional<StageCodes> sidecarLevels(Path file, String heading) {
        try {
            Optional<Path> sidecar = Companions.withEnding(file, "json");
            return sidecar.isEmpty()
                    ? Optional.empty()
                    : StageCodes.legend(new ObjectMapper()
                            .readTree(TextFile.readJson(sidecar.get()))
                            .path(heading)
                            .path("Levels")
                            .toString());
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }
}
