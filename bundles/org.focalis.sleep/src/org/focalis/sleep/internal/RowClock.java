package org.focalis.sleep.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.io.ClockText;

/** The clock times of a table's rows, as seconds from the first, across midnight. */
record RowClock(Optional<LocalDateTime> start, LocalTime timeOfDay, double[] onsets) {
    static final Parameter<String> DATE_ORDER = Parameter.of(
            "date_order", new Domain.Choice(List.of("dmy", "mdy")), "Whether the day or the month comes first.");

    private static final double DAY = 86_400;
    private static final Pattern ANY_DATE = Pattern.compile("\\d{1,4}[./-]\\d{1,2}[./-]\\d{2,4}");
    private static final Pattern RECORDING_DATE = Pattern.compile(
            "(?im)^[^\\n]*(?<!birth |birth)(?<!of )(?:recording date|study date|start ?(?:date|time)|^date|^datum)\\W*?("
                    + ANY_DATE + ")");

    static RowClock of(StageTable table, List<ClockText> times, Optional<String> order) {
        Optional<List<LocalDate>> stated = RECORDING_DATE
                .matcher(table.preamble())
                .results()
                .map(found -> ClockText.dates(found.group(1)))
                .filter(dates -> !dates.isEmpty())
                .findFirst();
        boolean dated = times.stream().noneMatch(time -> time.dates().isEmpty());
        List<List<LocalDate>> dates = dated
                ? times.stream().map(ClockText::dates).toList()
                : stated.stream().toList();
        boolean dayFirst = dates.stream().allMatch(readings -> readings.size() == 1)
                || order.map("dmy"::equals).orElseGet(() -> dayComesFirst(table, dates));
        Function<List<LocalDate>, LocalDate> day = readings -> dayFirst ? readings.getFirst() : readings.getLast();
        Optional<LocalDateTime> start = dates.stream()
                .findFirst()
                .map(readings -> day.apply(readings).atTime(times.getFirst().time()));
        double[] onsets = new double[times.size()];
        for (int i = 1; i < onsets.length; i++) {
            double step =
                    (times.get(i).time().toNanoOfDay() - times.get(i - 1).time().toNanoOfDay()) / 1e9;
            onsets[i] = dated
                    ? ClockText.secondsBetween(
                            start.orElseThrow(),
                            day.apply(times.get(i).dates()).atTime(times.get(i).time()))
                    : onsets[i - 1] + step + (step < -DAY / 24 ? DAY : 0);
        }
        return new RowClock(start, times.getFirst().time(), onsets);
    }

    /** Settled by a date of the file with a day above 12, or by the step from one day to the next. */
    private static boolean dayComesFirst(StageTable table, List<List<LocalDate>> dates) {
        String text = table.preamble()
                + table.rows().stream()
                        .map(row -> " " + String.join(" ", row.cells()))
                        .collect(Collectors.joining());
        Set<Boolean> orders = ANY_DATE.matcher(text)
                .results()
                .map(found -> Arrays.stream(found.group().split("[/-]", 0))
                        .filter(part -> part.matches("\\d+"))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .filter(parts -> parts.length == 3 && parts[0] <= 31 && Math.max(parts[0], parts[1]) > 12)
                .map(parts -> parts[0] > 12)
                .collect(Collectors.toSet());
        for (int i = 1; i < dates.size() && orders.isEmpty(); i++) {
            boolean byDay =
                    dates.get(i - 1).getFirst().plusDays(1).equals(dates.get(i).getFirst());
            if (byDay
                    != dates.get(i - 1)
                            .getLast()
                            .plusDays(1)
                            .equals(dates.get(i).getLast())) {
                return byDay;
            }
        }
        if (orders.size() != 1) {
            List<LocalDate> readings =
                    dates.stream().filter(found -> found.size() > 1).findFirst().orElseThrow();
            throw new InputException(
                    table.file(),
                    "its date may be " + readings.getFirst() + " or " + readings.getLast(),
                    "Give --date-order dmy or mdy");
        }
        return orders.contains(true);
    }
}
