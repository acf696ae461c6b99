package org.focalis.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.focalis.core.InputException;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.SheetReader;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.testkit.Bytes;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.MemoryRecording;
import org.focalis.testkit.Readings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    @TempDir
    Path folder;

    @Test
    void aSheetsTimesAreReadAsTheyAreShownOnWhicheverSheetHoldsTheTable() throws IOException {
        Path file = folder.resolve("marks.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", null)) {
            book.newWorksheet("notes").value(0, 0, "nothing here");
            Worksheet sheet = book.newWorksheet("marks");
            sheet.value(0, 0, "Ward 3");
            sheet.value(2, 1, "ONSET");
            sheet.value(2, 2, "Type");
            sheet.value(3, 1, 12.5);
            sheet.value(4, 1, (23 * 3600 + 61) / 86_400.0);
            sheet.style(4, 1).format("hh:mm:ss").set();
            sheet.value(5, 1, LocalDateTime.parse("2024-05-31T00:00:07"));
            sheet.style(5, 1).format("dd/mm/yyyy hh:mm").set();
        }
        Header header = Header.of("", List.of(new Channel("A1", "", Timeline.continuous(1, 9000))))
                .withStart(Optional.of(LocalDateTime.parse("2024-05-30T23:00:00")));
        assertEquals(
                List.of(12.5, 61.0, 3607.0),
                EventTable.addTo(header, file).annotations().stream()
                        .map(Annotation::onset)
                        .toList());
        Bytes.cut(file, 40);
        assertTrue(assertThrows(InputException.class, () -> EventTable.addTo(header, file))
                .getMessage()
                .contains("damaged"));
    }

    private Path marks() throws IOException {
        Path file = folder.resolve("marks.xlsx");
        Exports.table(
                Standard.EVENTS,
                rows -> rows.accept(new Row(Standard.EVENTS, List.of("1.5", "2", "seizure", "A1"))),
                file);
        return file;
    }

    private Path withPart(String part, UnaryOperator<String> change) throws IOException {
        Path file = folder.resolve("changed.xlsx");
        try (ZipFile sound = new ZipFile(marks().toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.setLevel(1);
            for (ZipEntry entry : Collections.list(sound.entries())) {
                String text = new String(sound.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        (entry.getName().endsWith(part) ? change.apply(text) : text).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private void assertRefused(String cause, String rows) throws IOException {
        Path file = withPart("sheet1.xml", text -> text.replace("</sheetData>", rows + "</sheetData>"));
        Readings.assertRefused(cause, () -> Sheet.readings(file));
    }

    @Tag(Fuzz.TAG)
    @Test
    void damageGivesEventsOrARefusal() throws IOException {
        Path file = marks();
        Fuzz.file(file, () -> EventTable.addTo(MemoryRecording.labelled("A1").header(), file));
    }

    @Test
    void whatIsPastALimitIsRefused() throws IOException {
        assertRefused("more than 64 levels of nesting", "<a>".repeat(Limits.NESTING));
        assertRefused("more than 500,000 rows", "<row><c><v>1</v></c></row>".repeat(Limits.ROWS));
        assertRefused("1 million characters in one text", " ".repeat(2 * Limits.LINE_CHARACTERS));
        assertRefused("damaged", "<row r=\"3\"><c r=\"FXSHRXW3\"><v>1</v></c></row>");
        // The workbook has six texts.
        assertRefused("damaged", "<row r=\"3\"><c r=\"A3\" t=\"s\"><v>6</v></c></row>");
        assertRefused("damaged", "<row r=\"3\"><c r=\"A3\" t='s'><f/><v>99999999</v></c></row>");
        assertRefused("unpacks to more than 100 MB", "<a/>".repeat(Limits.WORKBOOK_MEGABYTES * 250_000));
    }

    @Test
    void aNumberAfterAnEmptyCellOfTextIsNoReference() throws IOException {
        String row =
                "<row r='3'><c r='A3' t='s'><v>5</v></c><c r='B3'><v>77</v></c><c r='C3' t='s'/><c r='D3'><v>88</v></c></row>";
        Path file = withPart("sheet1.xml", text -> text.replace("</sheetData>", row + "</sheetData>"));
        List<List<String>> rows = new ArrayList<>();
        SheetReader.open(file, List.of("onset")).forEach(line -> rows.add(line.cells()));
        assertEquals(List.of("A1", "77", "", "88"), rows.getLast());
    }

    @Test
    void noEntityIsResolved() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "private");
        Path file = withPart(
                "sheet1.xml",
                text -> text.replace(
                                "<worksheet",
                                "<!DOCTYPE worksheet [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><worksheet")
                        .replace(
                                "</sheetData>",
                                "<row r=\"3\"><c r=\"A3\" t=\"inlineStr\"><is><t>&x;</t></is></c></row></sheetData>"));
        Readings.assertRefused("damaged", () -> Sheet.readings(file));
    }
}
